// What the suite's tests share: the version under test, the server behind its wire, and applications.
import assert from "node:assert/strict";
import { after, afterEach, mock } from "node:test";
import { Browser } from "./browser.js";
import { ORIGIN, versions } from "./versions.js";
import { newWire } from "./wire.js";
import { newWorld, provider } from "./world.js";

const [versionName, serverUrl, key] = process.argv.slice(2);
export const adminKey = process.argv[5];
export const version = versions[versionName];
export const { client } = version;
export const wire = await newWire(serverUrl);
export const settings = { AUTH_SERVER_URL: wire.url, AUTH_SERVER_KEY: key, AUTH_SERVER_TIMEOUT: "", AUTH_SERVER_PROXIES: "" };
export const logged = mock.method(console, "error", () => {});
mock.method(console, "warn", () => {});

Object.assign(process.env, settings);
afterEach(() => {
  Object.assign(process.env, settings);
  wire.fault = undefined;
});
after(() => Promise.all([wire.close(), provider.stop()]));

export async function admin(method, route, body) {
  const headers = { authorization: `Bearer ${adminKey}`, "content-type": "application/json" };
  const response = await fetch(`${serverUrl}/v1/admin/${route}`, { method, headers, body: body && JSON.stringify(body) });
  assert.ok(response.ok, `${method} ${route} answered ${response.status}`);
  return response.status === 204 ? undefined : response.json();
}

let nextId = 1000;

/** One application before and after the change, on the same tables. */
export function setUp(make, firstId = (nextId += 10)) {
  const world = newWorld(version, firstId);
  return { world, firstId, bare: version.serve(make(world, (config) => config)), app: version.serve(make(world, version.client.withAuthServer)) };
}

export async function signIn(world, app, way, name = "mira") {
  const browser = new Browser(app);
  assert.equal((await world.ways[way](browser, name)).href, `${ORIGIN}/home`);
  return browser;
}

export async function assertSignedOut(browser) {
  assert.equal(await browser.copy().serverSession(), null);
  assert.equal(await browser.copy().session(), null);
}
