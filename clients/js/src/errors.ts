/** A call that the server refused, or that did not reach it. */
export class AuthServerError extends Error {
  override readonly name = "AuthServerError";

  constructor(
    /** One of the server's error codes, or `auth_server_unavailable` or `auth_server_misconfigured`. */
    readonly code: string,
    message: string,
    /** What is wrong with each field. */
    readonly errors: Record<string, string[]> = {},
    /** The seconds to wait, with `too_many_requests`. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}

export const UNAVAILABLE = "auth_server_unavailable";
export const MISCONFIGURED = "auth_server_misconfigured";

/** Whether the server gave an answer about the user, as opposed to none. */
export const isRefusal = (error: unknown): error is AuthServerError =>
  error instanceof AuthServerError && error.code !== UNAVAILABLE && error.code !== MISCONFIGURED;

const QUIET_MS = 60_000;
let last = { message: "", at: 0 };

/** Logs a failure that cannot be thrown. Every request would repeat it, so it is logged once a minute. */
export function report(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  if (message === last.message && Date.now() - last.at < QUIET_MS) return;

  last = { message, at: Date.now() };
  console.error(`[auth-server] ${message}`);
}
