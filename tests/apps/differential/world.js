// What an application has around it: its own tables, an OAuth provider and a mailbox.
import { OAuth2Server } from "oauth2-mock-server";
import { ORIGIN } from "./versions.js";

export const PASSWORD = "plum orchard tractor";

export const provider = new OAuth2Server();
await provider.issuer.keys.generate("RS256");
await provider.start(0, "127.0.0.1");
provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;

let atProvider;
provider.service.on("beforeUserinfo", (answer) => (answer.body = { sub: atProvider, email: `${atProvider}@example.test`, name: atProvider, team: "blue" }));
provider.service.on("beforeResponse", ({ body }) => {
  delete body.id_token;
  Object.assign(body, { access_token: "access", refresh_token: "refresh" });
});

/** Ids count up from `firstId`, so that every run has users of its own on the one server. */
export function newWorld(version, firstId) {
  const [users, accounts, sessions, links, calls, mails] = [[], [], new Map(), new Map(), [], []];
  const find = (test) => structuredClone(users.find(test) ?? null);
  const add = (user) => {
    users.push({ role: "reader", ...user, id: firstId + users.length });
    return structuredClone(users.at(-1));
  };

  const adapter = {
    createUser: async (user) => add(user),
    getUser: async (id) => find((user) => `${user.id}` === `${id}`),
    getUserByEmail: async (email) => find((user) => user.email === email),
    getUserByAccount: async (wanted) => find((user) => accounts.some((link) => link.userId === user.id && link.providerAccountId === wanted.providerAccountId)),
    updateUser: async (change) => structuredClone(Object.assign(users.find((user) => user.id === change.id), change)),
    linkAccount: async (account) => void accounts.push(account),
    createSession: async (row) => sessions.set(row.sessionToken, row).get(row.sessionToken),
    getSessionAndUser: async (token) => (sessions.has(token) ? { session: sessions.get(token), user: await adapter.getUser(sessions.get(token).userId) } : null),
    updateSession: async (change) => Object.assign(sessions.get(change.sessionToken), change),
    deleteSession: async (token) => [sessions.get(token), sessions.delete(token)][0],
    createVerificationToken: async (link) => links.set(link.token, link).get(link.token),
    useVerificationToken: async ({ token }) => [links.get(token), links.delete(token)][0] ?? null,
  };

  const endpoints = { authorization: `${provider.issuer.url}/authorize?scope=profile`, token: `${provider.issuer.url}/token`, userinfo: `${provider.issuer.url}/userinfo` };
  const nameOf = (name) => `${name}${firstId}`;
  const emailOf = (name) => `${nameOf(name)}@example.test`;

  return {
    ...version, adapter, accounts, calls, emailOf,
    userOf: (name) => find((user) => user.email === emailOf(name)),
    upsert: (email) => find((user) => user.email === email) ?? add({ email, name: email.split("@")[0] }),

    oauth: {
      id: "acme", name: "Acme", type: "oauth", clientId: "app", clientSecret: "secret", checks: ["state"], ...endpoints,
      profile: ({ sub, email, name }) => ({ id: sub, email, name }),
    },
    email: { id: "email", name: "Email", type: "email", maxAge: 600, sendVerificationRequest: ({ url }) => void mails.push(url) },

    /** Callbacks or events that note how they were called. */
    watched: (parts) => Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, (params) => {
      calls.push([name, JSON.parse(JSON.stringify(params))]);
      return part(params);
    }])),

    /** Each way in returns the URL at which the browser ends. */
    ways: {
      credentials: (browser, name, password = PASSWORD) => browser.post("callback/credentials", { email: emailOf(name), password }),
      guest: (browser, name) => browser.post("callback/guest", { ticket: emailOf(name) }),
      async acme(browser, name) {
        atProvider = nameOf(name);
        const back = await fetch(await browser.post("signin/acme"), { redirect: "manual" });
        return new URL((await browser.send(back.headers.get("location"))).location, ORIGIN);
      },
      async email(browser, name) {
        await browser.post("signin/email", { email: emailOf(name) });
        return new URL((await browser.send(mails.pop())).location);
      },
    },
  };
}
