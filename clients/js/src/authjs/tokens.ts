// For code that reads the session cookie without going through the config.
import { variable } from "../connection.js";
import { headerOf, type Incoming } from "../visitor.js";
import { sessionCookieOf } from "./cookies.js";
import { decrypt } from "./decrypt.js";
import { withoutHandle } from "./jwt-sessions.js";
import { HANDLE, ServerSessions } from "./server-sessions.js";
import type { Awaitable, Claims, DecodeParams, WrapOptions } from "./shapes.js";

export interface Token extends Claims {
  sub?: string;
  name?: string | null;
  email?: string | null;
  picture?: string | null;
}

export interface TokenOptions extends WrapOptions {
  req: Incoming;
  secret?: string | string[];
  cookieName?: string;
  secureCookie?: boolean;
  salt?: string;
  /** The application's own `jwt.decode`, if it has one. */
  decode?: (params: never) => Awaitable<object | null>;
}

/** Whether the session behind a decoded token is live. In an outage it is not. */
export async function isLive(token: object | null | undefined, options: WrapOptions = {}): Promise<boolean> {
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

/** v5 salts its key with the cookie's name, and v4 with nothing. */
export async function open(text: string, cookieName: string | undefined, options: Omit<TokenOptions, "req">): Promise<Claims | null> {
  const secret = options.secret ?? ["AUTH_SECRET", "NEXTAUTH_SECRET", "AUTH_SECRET_1", "AUTH_SECRET_2", "AUTH_SECRET_3"].flatMap((name) => variable(name) ?? []);
  if (secret.length === 0) throw new Error("The application's AUTH_SECRET is not set, and no secret was passed.");

  const name = cookieName ?? options.cookieName;
  const salts = options.salt ? [options.salt] : [...(name ? [name] : ["authjs.session-token", "__Secure-authjs.session-token"]), undefined];
  const read = (options.decode ?? decrypt) as (params: DecodeParams) => Awaitable<Claims | null>;

  for (const salt of salts) {
    try {
      const token = await read({ token: text, secret: secret.length === 1 ? (secret[0] as string) : secret, salt });
      if (token) return token;
    } catch {
      // It is another version's, or nobody's.
    }
  }
  return null;
}
