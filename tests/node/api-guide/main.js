// Uses the examples of docs/api.md as their readers would. scripts/check-api-guide runs it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { after, before, test } from "node:test";
import { decodeProtectedHeader } from "jose";
import { chromium } from "playwright-core";
import { authServer, eventually, inFolder, listen, mailedLink, setUp, start, tearDown } from "./world.js";

const { beginHandover, createClient, paged, readCallback, verifyWebhook } = createRequire(inFolder("app.js"))("@auth-server/client");
const [email, password] = ["mira@example.test", "walnut harbour compass 7"];
let world, browser, auth;

before(async () => {
  world = await setUp();
  auth = createClient({ url: world.url });
  browser = await chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-background-networking", "--disable-component-update"],
  });
});

after(async () => {
  await browser?.close();
  await tearDown(world);
});

async function submit(page, button, typed = {}) {
  for (const [label, text] of Object.entries(typed)) await page.getByLabel(label, { exact: true }).fill(text);
  await page.getByRole("button", { name: button, exact: true }).click();
}

const says = (page, text) => page.getByRole("status").getByText(text).waitFor();

/** Signs in as a phone's browser does, and returns the callback that the system would deliver. */
async function callbackFor(url) {
  const page = await browser.newPage();
  await page.goto(url);
  await submit(page, "Continue with acme");
  await page.getByText("Sign in to com.example.app as omar@example.test?").waitFor();
  const leaving = page.waitForRequest((request) => request.url().startsWith("com.example.app:"));
  await page.getByRole("button", { name: "Continue", exact: true }).click({ noWaitAfter: true });
  return (await leaving).url();
}

test("the single-page application registers with a field, resets a password on its own page and signs in by OAuth", async () => {
  const page = await browser.newPage();
  await page.goto(world.spa);
  await submit(page, "Register", { Email: email, Password: "plum orchard tractor 41" });
  await says(page, "fields.company,This is required.");
  await submit(page, "Register", { Company: "Holt & Co" });
  await says(page, `Signed in as ${email}, of Holt & Co.`);

  await submit(page, "Forgot password");
  const link = await mailedLink("Reset");
  assert.ok(link.startsWith(`${world.spa}/?page=reset&token=`), link);
  await page.goto(link);
  await submit(page, "Set new password", { Password: password });
  await says(page, "Your password is changed.");
  await submit(page, "Sign in", { Email: email });
  await says(page, `Signed in as ${email}`);
  await submit(page, "Sign out");
  await says(page, "Signed out.");

  await submit(page, "Continue with Acme");
  await says(page, "Signed in as omar@example.test, of no company.");
  assert.equal(await (await page.request.get(`${world.url}/session`)).text(), "null");
});

test("the phone signs in through the code exchange", async () => {
  const phone = start(process.execPath, ["phone.js"], {}, ["pipe", "pipe", "inherit"]);
  let printed = "";
  phone.stdout.on("data", (text) => (printed += text));

  phone.stdin.write(`${await callbackFor(await eventually(() => printed.match(/Open (\S+)\n/)[1], "the URL"))}\n`);

  await eventually(() => printed.includes("Signed in as omar@example.test."), "the phone to sign in");
});

test("a stolen code and a replayed code are refused", async () => {
  const [own, thief] = await Promise.all([0, 1].map(() => beginHandover({ url: world.url, redirectUri: "com.example.app:/signed-in" })));
  const callback = await callbackFor(own.url);
  const grant = readCallback(callback, own);

  assert.throws(() => readCallback(callback, thief), { code: "invalid_grant" });
  await assert.rejects(auth.exchangeCode({ ...grant, codeVerifier: thief.codeVerifier }), { code: "invalid_grant", status: 400 });
  assert.equal((await auth.exchangeCode(grant)).user.email, "omar@example.test");
  await assert.rejects(auth.exchangeCode(grant), { code: "invalid_grant" });
});

test("JwtBearer and jose accept access tokens across a key rotation, and the back end names its visitor", async () => {
  const { verify } = await import(inFolder("verify.js"));
  const headers = { "content-type": "application/json", "user-agent": "Mozilla/5.0 (Android) Firefox/140" };
  const { token, user } = await (await fetch(`${world.orders}/login`, { method: "POST", headers, body: JSON.stringify({ login: email, password }) })).json();
  const mira = auth.with({ token });
  const orders = (bearer) => fetch(`${world.orders}/orders`, { headers: { authorization: `Bearer ${bearer}` } });
  async function accepted({ accessToken }, isStaff) {
    assert.deepEqual(await (await orders(accessToken)).json(), { of: user.id, isStaff });
    assert.equal((await verify(accessToken)).sub, user.id);
  }

  const first = await mira.issueAccessToken();
  await accepted(first, false);
  authServer("signing-keys", "rotate");
  await auth.with({ key: authServer("api-keys", "create", "admin", "--expires", "2999-01-01") }).setUserRoles({ id: user.id, roles: ["staff"] });
  const second = await mira.issueAccessToken();

  assert.notEqual(decodeProtectedHeader(second.accessToken).kid, decodeProtectedHeader(first.accessToken).kid);
  await accepted(second, true);
  await accepted(first, false);
  const forged = [...second.accessToken.split(".").slice(0, 2), first.accessToken.split(".")[2]].join(".");
  for (const refused of [forged, token]) assert.equal((await orders(refused)).status, 401);
  await assert.rejects(verify(forged));
  assert.equal((await mira.listMySessions())[0].device, "Firefox on Android");
});

test("the npm client pages, waits, cancels, authenticates a request and verifies webhooks", async () => {
  const backEnd = auth.with({ key: world.key, visitor: { address: "203.0.113.7" } });
  const emails = [];
  for await (const user of paged(backEnd.listUsers, { limit: 1 })) emails.push(user.email);
  assert.deepEqual(emails, ["omar@example.test", email]);
  await assert.rejects(backEnd.with({ token: undefined }).listUsers(), { code: "unauthenticated" });
  await assert.rejects(backEnd.getUser({ id: ".." }), TypeError);

  const guess = () => backEnd.signInWithCredentials({ login: "nobody", password: "wrong" }).catch((error) => error);
  const limited = await eventually(async () => [await guess()].find((error) => error.code === "too_many_requests"), "the limit");
  assert.ok(limited.retryAfter > 0);

  const silent = createClient({ url: `http://127.0.0.1:${(await listen(() => {})).address().port}` });
  await assert.rejects(silent.getMe(undefined, { signal: AbortSignal.timeout(50) }), { name: "TimeoutError" });
  await assert.rejects(silent.authenticate(new Headers(), { timeout: 50 }), { code: "auth_server_unavailable" });

  const { token } = await auth.signInWithCredentials({ login: email, password });
  assert.equal((await backEnd.authenticate(new Headers({ cookie: `authjs.session-token=${token}` }))).user.fields.company, "Holt & Co");
  assert.equal(await backEnd.authenticate(new Headers()), null);

  const { request, body } = world.webhooks.at(-1);
  assert.match((await verifyWebhook(world.secret, request, body)).type, /^user\./);
  await assert.rejects(verifyWebhook(world.secret, request, `${body} `), { code: "invalid_webhook" });
  await assert.rejects(verifyWebhook(world.secret, { ...request.headers, "webhook-timestamp": "1" }, body), { code: "invalid_webhook" });
});
