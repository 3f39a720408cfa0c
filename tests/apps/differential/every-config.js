import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { Browser } from "./browser.js";
import { configs } from "./configs.js";
import { admin, assertSignedOut, client, setUp, signIn, version, wire } from "./setup.js";
import { ORIGIN } from "./versions.js";

const codeIn = (url) => url.searchParams.get(version.isV4 ? "error" : "code");

/** Leaves out what differs between any two runs: random values and times. */
const comparable = (value) => JSON.parse(JSON.stringify(value)
  .replace(/[0-9a-f]{8}-[0-9a-f-]{27}|[0-9a-f]{64}|state=[^&"]+/g, "RANDOM")
  .replace(/"\d{4}-\d\d-\d\dT[^"]+"|\b\d{10}\b/g, '"TIME"'));

async function everydayUse(world, app, ways) {
  const browser = new Browser(app);
  await browser.send("providers");
  if (ways.includes("credentials")) await world.ways.credentials(browser, "mira", "not her password");
  for (const way of [...ways, ways[0]]) {
    for (const name of ["stranger", "mira"]) {
      await world.ways[way](browser, `${name}-${way}`);
      await browser.session();
      await browser.update({ name: "Mira O." });
      await browser.serverSession();
      await browser.session();
      await browser.post("signout");
      await browser.session();
    }
  }
  return comparable({ answers: browser.transcript, calls: world.calls });
}

// Once v5 has seen an email provider, it demands an adapter of every later config in the process.
const inOrder = Object.entries(configs).sort(([, a], [, b]) => a.ways.includes("email") - b.ways.includes("email"));

for (const [configName, { make, ways, cookieName }] of inOrder) describe(configName, () => {
  const [way] = ways;

  test("behaves as before", async () => {
    const first = setUp(make);
    const second = setUp(make, first.firstId);
    const expected = await everydayUse(first.world, first.bare, ways);

    assert.ok(expected.answers.some((answer) => answer.session), "the bare run must sign someone in");
    assert.deepEqual(await everydayUse(second.world, second.app, ways), expected);
  });

  for (const each of ways) test(`sessions by ${each} are listed, audited and ended at once`, async () => {
    const { world, app } = setUp(make);
    const [first, second] = [await signIn(world, app, each), await signIn(world, app, each)];
    const { id, email } = world.userOf("mira");

    assert.deepEqual((await client.listSessions(id)).map((session) => session.method), [`application:${each}`, `application:${each}`]);
    assert.deepEqual((await admin("GET", `users?search=${email}`)).items.map((user) => user.id), [`${id}`]);
    assert.equal((await admin("GET", `audit?userId=${id}&type=signed_in`)).items.length, 2);

    const copy = first.copy();
    await first.post("signout");
    await assertSignedOut(copy);
    assert.ok(await second.session());

    await admin("DELETE", `users/${id}/sessions`);
    await assertSignedOut(second);

    for (const end of [async () => client.endSession(id, (await client.listSessions(id))[0].id), () => client.endSessions(id), () => client.deleteUser(id)]) {
      const browser = await signIn(world, app, each);
      assert.ok(await browser.session());
      await end();
      await assertSignedOut(browser);
    }

    const last = await signIn(world, app, each);
    await admin("POST", `users/${id}/ban`, { reason: "Spam" });
    await assertSignedOut(last);
    const banned = new Browser(app);
    assert.notEqual((await world.ways[each](banned, "mira")).href, `${ORIGIN}/home`);
    await assertSignedOut(banned);
  });

  test("a cookie from before stays signed in, as one row, until it is ended", async () => {
    const { world, bare, app } = setUp(make);
    const [old, unseen] = [(await signIn(world, bare, way)).copy(app), (await signIn(world, bare, way, "noor")).copy(app)];

    assert.ok((await Promise.all([old.serverSession(), old.serverSession(), old.copy().session()])).every(Boolean));
    assert.equal((await client.listSessions(world.userOf("mira").id)).length, 1);

    await old.copy().post("signout");
    await client.endSessions(world.userOf("noor").id);
    await assertSignedOut(old);
    await assertSignedOut(unseen);
  });

  test("in an outage nobody is signed in, and no cookie is lost", async () => {
    const { world, bare, app } = setUp(make);
    const browsers = [await signIn(world, app, way), (await signIn(world, bare, way, "noor")).copy(app)];

    for (wire.fault of ["cut", "gateway", "silent"]) {
      process.env.AUTH_SERVER_TIMEOUT = "30";
      for (const browser of browsers) assert.deepEqual([await browser.session(), await browser.serverSession()], [null, null]);
    }

    wire.fault = "cut";
    const late = new Browser(app);
    assert.notEqual((await world.ways[way](late, "late")).href, `${ORIGIN}/home`);

    [wire.fault, process.env.AUTH_SERVER_TIMEOUT] = [undefined, ""];
    await assertSignedOut(late);
    for (const browser of browsers) assert.ok(await browser.session());
  });

  test("a check is one request, on a connection that is kept", async () => {
    const { world, app } = setUp(make);
    const browser = await signIn(world, app, way);
    const { requests, connections } = wire;
    for (let i = 0; i < 10; i++) assert.ok(await browser.session());

    assert.equal(wire.requests - requests, 10);
    assert.ok(wire.connections - connections <= 2);
  });

  if (ways.includes("credentials")) test("guesses are throttled, also in parallel and behind a decoy", async () => {
    const { world, app } = setUp(make);
    const guess = (i) => new Browser(app).post("callback/credentials", { email: world.emailOf("mira"), username: world.emailOf(`decoy${i}-`), password: `guess ${i}` });
    const codes = (await Promise.all(Array.from({ length: 11 }, (_, i) => guess(i)))).map(codeIn);

    assert.equal(codes.filter((code) => code === "too_many_requests").length, 3);
    assert.equal(codeIn(await world.ways.credentials(new Browser(app), "MIRA")), "too_many_requests");
    await signIn(world, app, "credentials", "noor");
  });

  if (ways.includes("acme")) test("an ended cookie links no account", async () => {
    const { world, app } = setUp(make);
    const stolen = await signIn(world, app, "acme");
    const { id } = world.userOf("mira");
    await client.endSessions(id);

    await world.ways.acme(stolen, "thief");
    assert.ok(!world.accounts.some((link) => link.userId === id && link.providerAccountId.startsWith("thief")));
    assert.deepEqual(await client.listSessions(id), []);
  });

  if (!cookieName && way === "credentials" && !ways.includes("acme")) test("getToken and middleware see revocation", async () => {
    const { world, app } = setUp(make);
    const browser = await signIn(world, app, way);
    const [req, secret, salt] = [new Request(ORIGIN, { headers: { cookie: browser.cookie } }), process.env.AUTH_SECRET, version.isV4 ? undefined : version.cookie];
    const own = await version.jwt.encode({ token: { sub: `${world.userOf("mira").id}`, scope: "api" }, secret, salt });
    const bearer = (token) => client.getToken({ req: { headers: { authorization: `Bearer ${token}` } } });
    const read = async () => [await client.getToken({ req }), await client.decode({ token: browser.jar.get(version.cookie), secret, salt }), await bearer(browser.jar.get(version.cookie))];

    assert.deepEqual((await read()).map((token) => token.email), Array(3).fill(world.emailOf("mira")));
    await client.endSessions(world.userOf("mira").id);
    assert.deepEqual(await read(), [null, null, null]);
    assert.equal((await bearer(own)).scope, "api");
  });
});
