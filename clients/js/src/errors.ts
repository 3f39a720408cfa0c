import type { KnownErrorCode } from "./generated/types.js";

/** One of the server's codes, one of this package's, or one that a hook or a provider chose. */
export type ErrorCode = KnownErrorCode | typeof UNAVAILABLE | typeof MISCONFIGURED | "invalid_webhook" | (string & {});

/** An error as the server writes it. */
export interface Problem {
  code?: string;
  detail?: string;
  errors?: Record<string, string[]>;
  challenge?: string;
  redirectUrl?: string;
}

/** A call that the server refused, or that did not reach it. */
export class AuthServerError extends Error {
  override readonly name = "AuthServerError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** What is wrong with each field. */
    readonly errors: Record<string, string[]> = {},
    /** The seconds to wait, when the server is limiting or busy. */
    readonly retryAfter?: number,
    /** The HTTP status, if the server answered. */
    readonly status?: number,
    /** For the next step, with `second_factor_required` and `second_factor_enrolment_required`. */
    readonly challenge?: string,
    /** Where to send the user, when a credentials provider refused and named a page. */
    readonly redirectUrl?: string,
  ) {
    super(message);
  }
}

export const UNAVAILABLE = "auth_server_unavailable";
export const MISCONFIGURED = "auth_server_misconfigured";

export const refusalOf = ({ status, headers }: Response, { code = "", detail = code, errors, challenge, redirectUrl }: Problem): AuthServerError =>
  new AuthServerError(code, detail, errors, Number(headers.get("retry-after")) || undefined, status, challenge, redirectUrl);

/** Whether the server gave an answer about the user, as opposed to none. */
export const isRefusal = (error: unknown): error is AuthServerError =>
  error instanceof AuthServerError && error.code !== UNAVAILABLE && error.code !== MISCONFIGURED;

const QUIET_MS = 60_000;
const loggedAt = new Map<string, number>();

/** Logs a failure that cannot be thrown. Every request would repeat it, so it is logged once a minute. */
export function report(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  for (const [earlier, at] of loggedAt) if (Date.now() - at >= QUIET_MS) loggedAt.delete(earlier);
  if (loggedAt.has(message)) return;

  loggedAt.set(message, Date.now());
  console.error(`[auth-server] ${message}`);
}
