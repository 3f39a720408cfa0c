// For code that reads the session cookie without going through the config.
import { headerOf, type Incoming } from "../visitor.js";
import { sessionCookieOf } from "./cookies.js";
import { decrypt, open, type OpenOptions } from "./decrypt.js";
import { withoutHandle } from "./jwt-sessions.js";
import { HANDLE, ServerSessions } from "./server-sessions.js";
import type { Claims, DecodeParams, WrapOptions } from "./shapes.js";

// eslint-disable-next-line @typescript-eslint/ban-ts-comment
/** @ts-ignore The application's own type, with what it has added. Without next-auth it is any. */
export type Token = import("next-auth/jwt").JWT;

export interface TokenOptions extends WrapOptions, OpenOptions {
  req: Incoming;
  secureCookie?: boolean;
  /** Taken as Auth.js's function takes it, and not used. */
  logger?: unknown;
}

// Checks share a request only if they share their options.
const DEFAULTS: WrapOptions = {};

/** Whether the session behind a decoded token is live. In an outage it is not. */
export async function isLive(token: object | null | undefined, options: WrapOptions = DEFAULTS): Promise<boolean> {
  return !!token && (await new ServerSessions({}, options).checkToken(token as Claims)).state === "live";
}

/** For the `jwt` option of v4's `withAuth`: decodes a token, and gives null unless its session is live. */
export async function decode<TToken = Token>(params: DecodeParams): Promise<TToken | null> {
  const token = await decrypt(params);
  return (await isLive(token)) ? (withoutHandle(token) as TToken) : null;
}

/** Auth.js's `getToken`, which also asks the server. A bearer token that the application made with `encode` is no session, and is left alone. */
export async function getToken<TToken = Token>(options: TokenOptions & { raw?: false }): Promise<TToken | null>;
export async function getToken(options: TokenOptions & { raw: true }): Promise<string | null>;
export async function getToken(options: TokenOptions & { raw?: boolean }): Promise<unknown> {
  const cookie = sessionCookieOf(options.req, options.cookieName, options.secureCookie);
  const text = cookie?.value ?? /^Bearer (\S+)$/.exec(headerOf(options.req, "authorization") ?? "")?.[1];
  const token = text && (await open(text, cookie?.name, options));
  if (!token) return null;

  const isSession = cookie !== undefined || HANDLE in token;
  if (isSession && !(await isLive(token, options))) return null;
  return options.raw ? text : withoutHandle(token);
}
