// A config that has been wrapped is often spread into another and wrapped again. Each part must still be wrapped only once.
import type { Config } from "./shapes.js";

const ORIGINAL = Symbol.for("auth-server.original");

/** Notes what a wrapper stands in for, which may be nothing. */
export const standingFor = <T extends object>(original: unknown, wrapper: T): T => Object.defineProperty(wrapper, ORIGINAL, { value: original });

function originalOf<T>(part: T): T {
  return Object(part) === part && ORIGINAL in (part as object) ? (part as Record<symbol, T>)[ORIGINAL] as T : part;
}

function withOriginals<T extends object | undefined>(parts: T): T {
  const entries = Object.entries(parts ?? {}).map(([name, part]) => [name, originalOf(part)]);
  return parts && Object.fromEntries(entries.filter(([, part]) => part !== undefined));
}

export function unwrap(config: Config): Config {
  const { providers, adapter, callbacks, events, jwt, logger } = config;
  const parts = {
    providers: providers?.map(originalOf),
    adapter: withOriginals(adapter),
    callbacks: withOriginals(callbacks),
    events: withOriginals(events),
    jwt: withOriginals(jwt),
    logger: withOriginals(logger),
  };
  return { ...config, ...withOriginals(parts) };
}
