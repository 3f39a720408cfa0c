import type { Incoming } from "../visitor.js";
import { takesCredentials, wrapProviders } from "./credentials.js";
import { RecentSignIns, wrapAdapter, wrapEncode } from "./database-sessions.js";
import { wrapJwtCallback, wrapJwtSessions } from "./jwt-sessions.js";
import { unwrap } from "./originals.js";
import { loggerFor } from "./refusals.js";
import { ServerSessions } from "./server-sessions.js";
import { type Awaitable, type Config, usesDatabase, type WrapOptions } from "./shapes.js";
import { wrapSignIn } from "./sign-in.js";

/**
 * Gives an Auth.js config revocable sessions, throttling, bans and an audit log. It takes and returns a config of next-auth v4 or v5
 * or of `@auth/core`, or a function that makes one. Wrap last: what is added afterwards is not covered.
 */
export function withAuthServer<TConfig extends object>(config: TConfig, options: WrapOptions = {}): TConfig {
  if (typeof config !== "function") return wrap(config, options) as TConfig;

  const make = config as (...args: unknown[]) => Awaitable<Config>;
  return ((...args: unknown[]) => {
    // Next.js passes the request, and SvelteKit an event that holds it.
    const request = ((args[0] as { request?: Incoming } | undefined)?.request ?? args[0]) as Incoming | undefined;
    const made = make(...args);
    return made instanceof Promise ? made.then((ready) => wrap(ready, options, request)) : wrap(made, options, request);
  }) as TConfig;
}

function wrap(given: Config, options: WrapOptions, request?: Incoming): Config {
  const config = unwrap(given);
  const [sessions, recent] = [new ServerSessions(config, options, request), new RecentSignIns()];

  const wrapped: Config = {
    ...config,
    providers: wrapProviders(config, sessions),
    callbacks: { ...config.callbacks, signIn: wrapSignIn(config, sessions, (params) => recent.note(params)), jwt: wrapJwtCallback(config, sessions) },
  };
  if (config.providers?.some(takesCredentials)) wrapped.logger = loggerFor(config);

  if (!usesDatabase(config)) {
    const { callbacks, events, jwt } = wrapJwtSessions(config, sessions);
    wrapped.callbacks = { ...wrapped.callbacks, ...callbacks };
    wrapped.events = { ...config.events, ...events };
    if (jwt) wrapped.jwt = { ...config.jwt, ...jwt };
    return wrapped;
  }

  if (config.adapter) wrapped.adapter = wrapAdapter(config.adapter, sessions, recent);
  if (config.jwt?.encode) wrapped.jwt = { ...config.jwt, encode: wrapEncode(config.jwt.encode, sessions) };
  return wrapped;
}
