// How a refusal's code gets from authorize() to the application's form.
import { AuthServerError, isRefusal, report } from "../errors.js";
import type { Incoming } from "../visitor.js";
import { standingFor } from "./originals.js";
import type { Config } from "./shapes.js";

/**
 * v5 passes on a code only in its own CredentialsSignin class, and the copy of @auth/core that this package could import need not
 * be the one that runs. So authorize() returns null, Auth.js makes the error itself, and the code is filled in when the error
 * reaches the logger. That happens within the same turn of the event loop, in the order of the returns.
 */
const waiting: { code: string }[] = [];

const isV5 = (request: Incoming): boolean => typeof (request as Partial<Request>).headers?.get === "function";

/** What authorize() returns when nobody is let in. */
export function deny(request: Incoming, code = "credentials"): null {
  if (isV5(request)) {
    const entry = { code };
    waiting.push(entry);
    setTimeout(() => waiting.includes(entry) && waiting.splice(waiting.indexOf(entry), 1));
  }
  return null;
}

/** Fails authorize() because of what the server said, or did not say. */
export function refuse(request: Incoming, error: unknown): null {
  if (!isRefusal(error)) return failWith(error, isV5(request));
  if (error.code === "invalid_credentials" || error.code === "validation_failed") return deny(request);
  return isV5(request) ? deny(request, error.code) : failWith(error);
}

/** v4 puts an error's message in a URL, so there the message must be the code. */
export function failWith(error: unknown, isOnlyLogged = false): never {
  if (!isRefusal(error)) report(error);
  throw error instanceof AuthServerError && !isOnlyLogged ? new Error(error.code) : error;
}

export function loggerFor(config: Config): Config["logger"] {
  const own = config.logger?.error;
  return {
    ...config.logger,
    error: standingFor(own, (...args: unknown[]) => {
      const error = args[0] as { type?: string; code?: string } | undefined;
      if (error?.type === "CredentialsSignin" && error.code === "credentials") error.code = waiting.shift()?.code ?? error.code;
      (own ?? logAsAuthJs)(...args);
    }),
  };
}

/** Auth.js does not hand out the logger that ours replaces. v4 logs a code and details, and v5 an error. */
function logAsAuthJs(first: unknown, details?: unknown): void {
  if (typeof first === "string") {
    console.error(`[next-auth][error][${first}]`, details);
    return;
  }

  const error = first as Error & { type?: string; cause?: { err?: Error } };
  console.error(`[auth][error] ${error.type ?? error.name}: ${error.message}`);
  console.error(error.cause?.err ? `[auth][cause]: ${error.cause.err.stack}` : error.stack?.replace(/.*\n/, ""));
}
