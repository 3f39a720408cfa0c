import assert from "node:assert/strict";
import { test } from "node:test";
import { Browser } from "./browser.js";
import { configs } from "./configs.js";
import { admin, adminKey, assertSignedOut, client, logged, settings, setUp, signIn, version, wire } from "./setup.js";
import { PASSWORD } from "./world.js";

const plain = configs["credentials and no callbacks"].make;

test("a missing or wrong variable is named once, and clears no cookie", async (t) => {
  const { world, app } = setUp(plain);
  const browser = await signIn(world, app, "credentials");
  const mistakes = [["URL", ""], ["KEY", ""], ["URL", new URL(wire.url).origin], ["KEY", "key.application.wrong"], ["URL", "localhost:5080"], ["KEY", adminKey]];

  let now = Date.now();
  t.mock.method(Date, "now", () => now);
  for (const [name, value] of mistakes) {
    now += 60_000; // The same message is logged once a minute.
    Object.assign(process.env, settings, { [`AUTH_SERVER_${name}`]: value });
    logged.mock.resetCalls();
    assert.deepEqual([await browser.session(), await browser.session()], [null, null]);
    assert.deepEqual(logged.mock.calls.map((call) => call.arguments[0].split(" ")[1]), [`AUTH_SERVER_${name}`]);
    await assert.rejects(client.listSessions(1), { code: "auth_server_misconfigured", message: new RegExp(`^AUTH_SERVER_${name}`) });
  }

  Object.assign(process.env, settings);
  assert.ok(await browser.session());
});

test("an IP address is taken only from where the application says", async () => {
  const { world, app } = setUp(plain);
  for (const [proxies, address] of [["", null], ["1", "192.0.2.7"], ["2", "203.0.113.9"]]) {
    process.env.AUTH_SERVER_PROXIES = proxies;
    const browser = new Browser(app);
    browser.headers["x-forwarded-for"] = "198.51.100.1, 203.0.113.9, 192.0.2.7";
    await world.ways.credentials(browser, `mira${proxies}-`);

    const [session] = await client.listSessions(world.userOf(`mira${proxies}-`).id);
    assert.deepEqual([session.address, session.device], [address, "Firefox on Linux"]);
  }
});

test("a ban holds for an OAuth user who has no row in the application", async () => {
  const { world, app } = setUp((w, wrap) => wrap({ providers: [w.oauth], callbacks: { session: ({ token }) => ({ id: token.sub }) } }));
  await admin("POST", `users/${(await (await signIn(world, app, "acme")).session()).id}/ban`, { reason: "Spam" });

  assert.equal((await world.ways.acme(new Browser(app), "mira")).searchParams.get("error"), "AccessDenied");
});

test("the server checks a password that was handed over, and the application has the last word", async () => {
  const { world, app, firstId: id } = setUp((w, wrap) => wrap({
    providers: [client.AuthServerCredentials({ user: (user) => ({ ...user, role: "writer" }) })],
    callbacks: { signIn: ({ user }) => user.name !== "Refused", jwt: ({ token, user }) => ({ role: user?.role, ...token }), session: ({ token }) => token },
  }));
  await client.registerUser({ id, email: world.emailOf("mira"), password: PASSWORD });
  await client.registerUser({ id: id + 1, email: world.emailOf("noor"), password: PASSWORD, name: "Refused" });
  await assert.rejects(client.registerUser({ id: id + 2, email: world.emailOf("ines"), password: "short" }), (error) => error.errors.password.length === 1);

  assert.equal((await world.ways.credentials(new Browser(app), "mira", "not her password")).searchParams.get("error"), "CredentialsSignin");
  assert.equal((await world.ways.credentials(new Browser(app), "noor")).searchParams.get("error"), "AccessDenied");
  assert.deepEqual(await client.listSessions(id + 1), []);

  const browser = await signIn(world, app, "credentials");
  const { sub, role } = await browser.session();
  assert.deepEqual([sub, role], [`${id}`, "writer"]);

  await client.changePassword(id, { currentPassword: PASSWORD, newPassword: "quince meadow lantern" });
  await assertSignedOut(browser);
});

test("a refusal keeps its code when the provider is listed without being called", { skip: version.isV4 && "NextAuth v4 does not call a provider itself" }, async () => {
  const { world, app, firstId: id } = setUp((w, wrap) => wrap({ providers: [client.AuthServerCredentials] }));
  await client.registerUser({ id, email: world.emailOf("mira"), password: PASSWORD });

  let last;
  for (let guess = 0; guess < 9; guess++) last = await world.ways.credentials(new Browser(app), "mira", "not her password");
  assert.match(last.search, /too_many_requests/);
});

test("checks at one moment share requests, and each gets its own answer", async () => {
  const { world, app } = setUp(plain);
  const names = ["mira", "noor", "ines"];
  const browsers = [];
  for (const name of names) browsers.push(await signIn(world, app, "credentials", name));
  const tokens = await Promise.all(browsers.map((browser) => version.jwt.getToken({
    req: { headers: { cookie: browser.cookie }, cookies: Object.fromEntries(browser.jar) }, secret: process.env.AUTH_SECRET,
  })));
  await client.endSessions(world.userOf("noor").id);

  const [before, options] = [wire.requests, {}];
  const answers = await Promise.all(Array.from({ length: 150 }, (_, i) => client.isLive(tokens[i % 3], options)));

  assert.deepEqual(answers, Array.from({ length: 150 }, (_, i) => names[i % 3] !== "noor"));
  assert.equal(wire.requests - before, 2);
});

const mira = (w, more = {}) => w.Credentials({ authorize: ({ password }) => (password === PASSWORD ? w.upsert(w.emailOf("mira")) : null), ...more });
const said = () => logged.mock.calls.map((call) => String(call.arguments[0])).join("\n");

test("signing in again ends the session that the browser had", async () => {
  const { world, app } = setUp(plain);
  const browser = await signIn(world, app, "credentials");
  const [copy, other] = [browser.copy(), await signIn(world, app, "credentials")];

  await world.ways.credentials(browser, "mira");

  await assertSignedOut(copy);
  assert.ok((await browser.session()) && (await other.session()));
});

test("an encode that drops the session's claim fails the sign-in and says why", async () => {
  const { world, app } = setUp((w, wrap) => wrap({
    providers: [mira(w)],
    jwt: { encode: (params) => w.jwt.encode({ ...params, token: { sub: params.token.sub } }), decode: w.jwt.decode },
  }));
  const browser = new Browser(app);

  await world.ways.credentials(browser, "mira").catch(() => undefined);

  assert.deepEqual([await browser.session(), await client.listSessions(world.userOf("mira").id)], [null, []]);
  assert.match(said(), /must keep the claim "sessionHandle"/);
});

test("fields with unusual names are throttled together, so one user's guesses do not hold back a tenant", async () => {
  const { app, firstId } = setUp((w, wrap) => wrap({ providers: [mira(w, { credentials: { workspace: {}, member: {}, password: {} } })] }));
  const attempt = async (member, password) => (await new Browser(app).post("callback/credentials", { workspace: `w${firstId}`, member, password })).search;

  for (let guess = 0; guess < 8; guess++) await attempt("boss", "wrong");
  assert.equal(await attempt("mira", PASSWORD), "");

  assert.match(await attempt("boss", "wrong"), /too_many_requests/);
  assert.match(said(), /loginFields/);
});

test("a MongoDB id is found, callbacks keep their this, and an update that switches users moves the session", async () => {
  const { world, app, firstId: id } = setUp((w, wrap) => wrap({
    providers: [w.Credentials({ authorize: () => ({ _id: `m${w.emailOf("")}`, name: "Mira" }) })],
    callbacks: {
      idOf: (user, token, session) => session?.as ?? user?._id ?? token._id,
      jwt({ token, user, session }) {
        return { ...token, _id: this.idOf(user, token, session) };
      },
    },
  }));
  const browser = await signIn(world, app, "credentials");
  assert.equal((await client.listSessions(`m${world.emailOf("")}`)).length, 1);

  await browser.update({ as: `other${id}` });

  assert.deepEqual(await client.listSessions(`m${world.emailOf("")}`), []);
  await client.endSessions(`other${id}`);
  await assertSignedOut(browser);
});
