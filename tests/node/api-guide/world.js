// Sets up what docs/api.md describes, from the packed packages: the server, a provider, and the page's examples as files.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { OAuth2Server } from "oauth2-mock-server";

const folder = process.env.GUIDE_FOLDER;
const children = [];

export async function listen(handle) {
  const server = createServer(handle).listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  return server;
}

async function freePort() {
  const server = await listen();
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

export async function eventually(find, what) {
  for (const end = Date.now() + 90_000; Date.now() < end; await sleep(100)) {
    const found = await Promise.resolve().then(find).catch(() => undefined);
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

export function start(command, args, env = {}, stdio = ["ignore", "ignore", "inherit"]) {
  children.push(spawn(command, args, { cwd: folder, env: { ...process.env, ...env }, stdio }));
  return children.at(-1);
}

export const authServer = (...args) => execFileSync(join(folder, "tool/auth-server"), args, { cwd: folder, encoding: "utf8" }).trim();
export const inFolder = (path) => join(folder, path);

/** The link in a mail whose subject has this word. */
export const mailedLink = (word) => eventually(() => readdirSync(inFolder("data/mail"))
  .map((name) => readFileSync(inFolder(`data/mail/${name}`), "utf8"))
  .filter((mail) => new RegExp(`^Subject:.*${word}`, "m").test(mail))
  .map((mail) => (/quoted-printable/.test(mail) ? mail.replace(/=\r?\n/g, "").replaceAll("=3D", "=") : mail).match(/http:\S+token=\S+/)[0])[0], `a mail about ${word}`);

export async function setUp() {
  const site = await listen((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    if (!/\.(html|js)$/.test(path)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": path.endsWith(".js") ? "text/javascript" : "text/html" }).end(readFileSync(inFolder(path)));
  });
  const [server, spa, orders] = [await freePort(), site.address().port, await freePort()].map((port) => `http://localhost:${port}`);

  const guide = readFileSync(new URL("../../../docs/api.md", import.meta.url), "utf8").replaceAll("http://localhost:5080", server).replaceAll("http://localhost:5173", spa);
  for (const [, kind, text] of guide.matchAll(/^```(\w+)\n(.*?)^```$/gms)) {
    const name = text.match(/^(?:\/\/|#|<!--) (\S+)/)?.[1];
    if (kind === "sh") execFileSync("bash", ["-euc", text], { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
    if (!name) continue;
    mkdirSync(dirname(inFolder(name)), { recursive: true });
    writeFileSync(inFolder(name), text);
  }

  const provider = new OAuth2Server();
  await provider.issuer.keys.generate("RS256");
  await provider.start(0, "127.0.0.1");
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  const profile = { email: "omar@example.test", email_verified: true };
  provider.service.on("beforeTokenSigning", ({ payload }) => Object.assign(payload, profile));

  const webhooks = [];
  const receiver = await listen(async (request, response) => {
    webhooks.push({ request, body: Buffer.concat(await request.toArray()).toString() });
    response.end();
  });
  const secret = `whsec_${btoa("a signing key for the tests of the guide")}`;

  start(inFolder("tool/auth-server"), ["--urls", server], {
    AUTH_ACME_ID: "shop", AUTH_ACME_SECRET: "secret", AUTH_ACME_ISSUER: provider.issuer.url,
    Auth__Hooks__EventsUrl: `http://127.0.0.1:${receiver.address().port}`, Auth__Hooks__Secret: secret,
  });
  execFileSync("dotnet", ["build", "Orders", "--output", "built", "--verbosity", "quiet"], { cwd: folder, stdio: ["ignore", "inherit", "inherit"] });
  await eventually(async () => (await fetch(`${server}/health/ready`)).ok, "the server");

  const key = authServer("api-keys", "create", "orders", "--scope", "read");
  start("dotnet", ["built/Orders.dll", "--urls", orders], { AUTH_KEY: key });
  await eventually(() => fetch(orders), "the service");
  return { url: `${server}/api/auth`, spa, orders, key, webhooks, secret, provider };
}

export async function tearDown(world) {
  await Promise.all(children.filter((child) => child.exitCode === null && child.kill()).map((child) => once(child, "exit")));
  await world?.provider.stop();
}
