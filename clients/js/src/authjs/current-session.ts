import type { Incoming } from "../visitor.js";
import { sessionCookieOf } from "./cookies.js";
import { open } from "./decrypt.js";
import { unwrap } from "./originals.js";
import { handleOf, ServerSessions, type Verdict } from "./server-sessions.js";
import { type Awaitable, type Config, usesDatabase, type WrapOptions } from "./shapes.js";

export async function resolve(config: object, request: Incoming): Promise<Config> {
  return typeof config === "function" ? (config as (request: Incoming) => Awaitable<Config>)(request) : config;
}

/** The server's word on the session in a request's cookie, under either strategy. */
export async function checkRequest(config: Config, request: Incoming, options: WrapOptions): Promise<Verdict> {
  const cookie = sessionCookieOf(request, config.cookies?.sessionToken?.name);
  if (!cookie) return { state: "ended" };

  const sessions = new ServerSessions(config, options, request);
  if (usesDatabase(config)) {
    // The application's row decides first, and reading it through the wrapped adapter adopts it.
    const found = await config.adapter?.getSessionAndUser?.(cookie.value);
    return found && new Date(found.session.expires).getTime() > Date.now() ? sessions.check(await handleOf(cookie.value)) : { state: "ended" };
  }

  const secret = config.secret?.length ? config.secret : config.jwt?.secret;
  const token = await open(cookie.value, cookie.name, { secret, decode: unwrap(config).jwt?.decode });
  return token ? sessions.checkToken(token) : { state: "ended" };
}

/** The id of a request's session as `listSessions` has it, or null. Pass the wrapped config, and the request or its headers. */
export async function currentSessionId(config: object, request: Incoming, options: WrapOptions = {}): Promise<string | null> {
  const verdict = await checkRequest(await resolve(config, request), request, options);
  if (verdict.state === "unknown") throw verdict.error;
  return verdict.state === "live" ? verdict.id : null;
}
