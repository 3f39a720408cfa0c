// Configs in the shapes that real applications have. Each gets a world and the wrapper, which for a bare run changes nothing.
import { PASSWORD } from "./world.js";

const nothing = () => {};
const everyEvent = (w) => w.watched({ signIn: nothing, signOut: nothing, session: nothing, createUser: nothing, linkAccount: nothing });
const checking = (w, shape = (user) => user) => async ({ email, password }) => (password === PASSWORD ? shape(w.upsert(email)) : null);
const password = (w, shape) => w.Credentials({ credentials: { email: {}, password: {} }, authorize: checking(w, shape) });

export const configs = {
  "credentials and no callbacks": { ways: ["credentials"], make: (w, wrap) => wrap({ providers: [w.Credentials({ authorize: checking(w) })] }) },

  "a new token without sub, copied whole into the session": {
    ways: ["credentials"],
    make: (w, wrap) => wrap({
      providers: [password(w)],
      callbacks: w.watched({
        jwt: ({ token, user }) => ({ id: user?.id ?? token.id, role: user?.role ?? token.role, email: token.email }),
        session: ({ session, token }) => Object.assign(session, { user: token }),
      }),
      events: everyEvent(w),
    }),
  },

  "guests beside passwords, and updates in place": {
    ways: ["guest", "credentials"],
    make: (w, wrap) => wrap({
      providers: [password(w), w.Credentials({ id: "guest", credentials: {}, authorize: ({ ticket }) => ({ ...w.upsert(ticket), type: "guest" }) })],
      session: { maxAge: 3600 },
      callbacks: w.watched({
        jwt: ({ token, user, session }) => Object.assign(token, user && { type: user.type ?? "regular" }, session),
        session: ({ session, token }) => ({ ...session, type: token.type, reads: (token.reads = (token.reads ?? 0) + 1) }),
      }),
    }),
  },

  "OAuth with database sessions": {
    ways: ["acme"],
    make: (w, wrap) => wrap({
      providers: [w.oauth],
      adapter: w.adapter,
      callbacks: w.watched({ session: ({ session, user }) => ({ ...session, user: { ...session.user, id: user.id } }) }),
      events: everyEvent(w),
    }),
  },

  "mailed links with database sessions and no callbacks": { ways: ["email"], make: (w, wrap) => wrap({ providers: [w.email], adapter: w.adapter }) },

  "an adapter under jwt, with a query at every read": {
    ways: ["acme", "email", "credentials"],
    make: (w, wrap) => wrap({
      providers: [w.oauth, w.email, password(w)],
      adapter: w.adapter,
      session: { strategy: "jwt" },
      callbacks: w.watched({
        jwt: async ({ token }) => ({ ...token, role: (await w.adapter.getUserByEmail(token.email)).role }),
        session: ({ session, token }) => ({ ...session, role: token.role }),
      }),
      events: everyEvent(w),
    }),
  },

  "OAuth without an adapter, and its own row from the raw profile": {
    ways: ["acme"],
    make: (w, wrap) => wrap({
      providers: [w.oauth],
      callbacks: w.watched({
        signIn: ({ profile }) => (profile.sub.startsWith("stranger") ? "/not-invited" : profile.team === "blue"),
        jwt: ({ token, profile }) => (profile ? { ...token, userId: w.upsert(profile.email).id } : token),
        session: ({ session, token }) => ({ ...session, userId: token.userId }),
      }),
    }),
  },

  "credentials with database sessions, through encode": {
    ways: ["credentials", "acme"],
    make: (w, wrap) => wrap({
      providers: [password(w), w.oauth],
      adapter: w.adapter,
      session: { strategy: "database" },
      callbacks: { jwt: ({ token }) => ({ ...token, isCredentials: true }) },
      jwt: {
        async encode(params) {
          if (!params.token?.isCredentials) return w.jwt.encode(params);
          const row = { sessionToken: crypto.randomUUID(), userId: params.token.sub, expires: new Date(Date.now() + 30 * 86_400_000) };
          return (await w.adapter.createSession(row)).sessionToken;
        },
      },
    }),
  },

  "its own cookie, encoding and errors": {
    ways: ["credentials"],
    cookieName: "acme.sid",
    make: (w, wrap) => wrap({
      providers: [w.Credentials({ authorize: async (typed) => (await checking(w)(typed)) ?? Promise.reject(new Error("WrongPassword")) })],
      cookies: { sessionToken: { name: "acme.sid", options: { path: "/", httpOnly: true } } },
      jwt: { encode: (params) => w.jwt.encode({ ...params, salt: "acme" }), decode: (params) => w.jwt.decode({ ...params, salt: "acme" }) },
      pages: { signIn: "/login", error: "/login" },
    }),
  },

  "a wrapped part for middleware inside a wrapped function": {
    ways: ["credentials"],
    make(w, wrap) {
      const edge = wrap({ providers: [], callbacks: w.watched({ jwt: ({ token, user }) => ({ role: user?.role, ...token }) }), events: everyEvent(w) });
      const callbacks = { ...edge.callbacks, jwt: async (params) => ({ ...(await edge.callbacks.jwt(params)), isOuter: true }) };
      return wrap(async () => ({ ...edge, callbacks, providers: [password(w)] }));
    },
  },
};
