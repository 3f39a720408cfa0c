// The three real versions of Auth.js behind one shape: handle(request) serves /api/auth, and read(cookie) is the server-side session.
import { createRequire, register } from "node:module";
import * as imported from "@auth-server/client/authjs";
import { Auth } from "@auth/core";
import * as coreJwt from "@auth/core/jwt";
import CoreCredentials from "@auth/core/providers/credentials";

register("./next-paths.js", import.meta.url);
const require = createRequire(import.meta.url);
const { default: NextAuth } = await import("next-auth");
const { NextRequest } = await import("next/server.js");
const v4 = require("next-auth-v4");

export const ORIGIN = "http://localhost:3000";
Object.assign(process.env, { NEXTAUTH_URL: ORIGIN, AUTH_SECRET: "the application's own secret, which the server lacks", AUTH_TRUST_HOST: "true" });

const modern = { isV4: false, client: imported, Credentials: CoreCredentials, jwt: coreJwt, cookie: "authjs.session-token" };

export const versions = {
  v4: {
    isV4: true,
    client: require("@auth-server/client/authjs"),
    Credentials: require("next-auth-v4/providers/credentials").default,
    jwt: require("next-auth-v4/jwt"),
    cookie: "next-auth.session-token",
    serve: (config) => ({
      handle: (request) => asNodeRoute(request, async (req, res) => v4.default(req, res, await made(config))),
      read: async (cookie) => v4.getServerSession({ headers: {}, cookies: parse(cookie) }, nodeResponse().res, await made(config)),
    }),
  },
  v5: {
    ...modern,
    serve(config) {
      const { handlers, auth } = NextAuth(config);
      return {
        handle: (request) => handlers[request.method](new NextRequest(request)),
        read: (cookie) => auth({ headers: { cookie, host: "localhost:3000", "x-forwarded-proto": "http" } }, { appendHeader() {} }),
      };
    },
  },
  core: {
    ...modern,
    serve(config) {
      const handle = async (request) => Auth(request, { basePath: "/api/auth", trustHost: true, secret: process.env.AUTH_SECRET, ...(await made(config)) });
      return { handle, read: async (cookie) => (await handle(new Request(`${ORIGIN}/api/auth/session`, { headers: { cookie } }))).json() };
    },
  },
};

const made = (config) => (typeof config === "function" ? config() : config);
const parse = (cookie) => Object.fromEntries((cookie ?? "").split("; ").filter(Boolean).map((pair) => pair.split(/=(.*)/, 2).map(decodeURIComponent)));

async function asNodeRoute(request, route) {
  const [url, text, { res, finish }] = [new URL(request.url), await request.text(), nodeResponse()];
  const body = request.headers.get("content-type")?.includes("json") ? JSON.parse(text) : Object.fromEntries(new URLSearchParams(text));
  const query = { ...Object.fromEntries(url.searchParams), nextauth: url.pathname.split("/").slice(3) };
  await route({ method: request.method, headers: Object.fromEntries(request.headers), cookies: parse(request.headers.get("cookie")), query, body }, res);
  return finish();
}

function nodeResponse() {
  const headers = {};
  let [status, body] = [200, null];
  const res = {
    status: (code) => ((status = code), res),
    getHeader: (name) => headers[name],
    setHeader: (name, value) => ((headers[name] = value), res),
    send: (value) => (body = typeof value === "string" ? value : JSON.stringify(value)),
    json: (value) => res.send(value),
    end() {},
  };
  const lines = () => Object.entries(headers).flatMap(([name, values]) => [values].flat().map((value) => [name, value]));
  return { res, finish: () => new Response(body, { status, headers: lines() }) };
}
