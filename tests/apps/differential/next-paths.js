// next-auth v5 imports "next/server" as a bundler would, without the extension that Node needs.
export const resolve = (specifier, context, next) => next(/^next\/(server|headers|navigation)$/.test(specifier) ? `${specifier}.js` : specifier, context);
