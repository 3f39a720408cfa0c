import { headerOf, type Incoming } from "../visitor.js";

export function cookiesOf(request: Incoming): [name: string, value: string][] {
  return (headerOf(request, "cookie") ?? "").split(";").flatMap((pair) => {
    const at = pair.indexOf("=");
    return at < 0 ? [] : [[pair.slice(0, at).trim(), pair.slice(at + 1).trim()] as [string, string]];
  });
}

/** The session cookie of either version, with its pieces joined. */
export function sessionCookieOf(request: Incoming, name?: string, secure?: boolean): { name: string; value: string } | undefined {
  const prefixes = secure === undefined ? ["__Secure-", ""] : [secure ? "__Secure-" : ""];
  const names = name ? [name] : prefixes.flatMap((prefix) => [`${prefix}authjs.session-token`, `${prefix}next-auth.session-token`]);
  const jar = new Map(cookiesOf(request).reverse());

  for (const each of names) {
    let value = jar.get(each) ?? "";
    for (let piece = 0; jar.has(`${each}.${piece}`); piece++) value += jar.get(`${each}.${piece}`);
    if (value) return { name: each, value };
  }
  return undefined;
}
