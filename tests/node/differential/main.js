// Serves the provider on loopback, and lets a test choose its part and send Auth.js to it.
import { once } from "node:events";
import { createServer } from "node:http";
import { signInWithAuthJs } from "./authjs.js";
import { oddities, rotations, unsafe } from "./oddities.js";
import { presets } from "./presets.js";
import { client, Provider } from "./provider.js";

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;

// Auth.js's providers name their real hosts, and no call may reach one.
const local = (url) => (String(url).startsWith(`${origin}/`) ? url : `${origin}/${String(url).replace(/^\w+:\/\//, "")}`);
const realFetch = fetch;
globalThis.fetch = (url, options) => realFetch(local(url), options);

const groups = { oddities, unsafe, rotations, presets };
const scenarios = Object.assign({}, ...Object.values(groups));
let provider;

async function authJsProvider(id) {
  const { authjs, options } = scenarios[id];
  const login = { clientId: client.id, clientSecret: client.secret, ...options };
  return authjs ? { id, name: id, ...login, ...authjs } : (await import(`@auth/core/providers/${id}`)).default(login);
}

const controls = {
  list: (group) => Object.fromEntries(Object.entries(groups[group]).map(([id, { settings }]) => [id, { ClientId: client.id, ClientSecret: client.secret, ...settings }])),
  play: (id) => Boolean((provider = new Provider(origin, scenarios[id].part))),
  authjs: async (id) => signInWithAuthJs(await authJsProvider(id), id, local),
  rotate: () => ++provider.generation,
  asked: () => ({ ...provider.asked, keyFetches: provider.keyFetches }),
};

server.on("request", async (request, response) => {
  const url = new URL(request.url, origin);
  const [, first, control, argument] = url.pathname.split("/");
  if (first === "control") response.end(JSON.stringify(await controls[control](argument)));
  else await provider.answer(request, response, url);
});

console.log("ready", origin);
