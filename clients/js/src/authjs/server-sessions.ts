import { base64url } from "jose";
import { call } from "../connection.js";
import { isRefusal, report } from "../errors.js";
import type { User } from "../users.js";
import type { Incoming } from "../visitor.js";
import type { AuthUser, Claims, Config, WrapOptions } from "./shapes.js";
import { checkWithOthers } from "./shared-checks.js";

/** The claim that names a session's row on the server. */
export const HANDLE = "sessionHandle";

export interface Person {
  id: string;
  email?: string;
  name?: string;
  image?: string;
  account?: string;
}

export type Verdict = { state: "live"; handle: string; id: string; userId: string } | { state: "ended" } | { state: "unknown"; error: unknown };

const DEFAULT_MAX_AGE = 30 * 24 * 60 * 60;

export const textOf = (value: unknown): string | undefined => (value === undefined || value === null || value === "" ? undefined : String(value));

/** MongoDB calls it `_id`. */
export const idOf = (user: AuthUser | undefined): string | undefined => textOf(user?.id ?? user?._id);

export function personOf(id: string, user: AuthUser): Person {
  // A profile must never fail a sign-in, as half a surrogate pair or a picture inside its own URL would.
  const fitting = (value: unknown) => (typeof value === "string" && value.length <= 2048 ? value.replace(/[\p{Cs}\0]/gu, "") : undefined);
  return { id, email: fitting(user.email), name: fitting(user.name), image: fitting(user.image) };
}

export const newHandle = (): string => base64url.encode(crypto.getRandomValues(new Uint8Array(32)));

/** The server never learns a token that would sign someone in to the application. */
export async function handleOf(secret: string): Promise<string> {
  return base64url.encode(new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(secret))));
}

/** The server's rows for one application's sessions. */
export class ServerSessions {
  readonly maxAge: number;

  constructor(config: Config, readonly options: WrapOptions, readonly request?: Incoming) {
    this.maxAge = config.session?.maxAge ?? DEFAULT_MAX_AGE;
  }

  userIdIn(token: Claims): string | undefined {
    if (this.options.userId) return textOf(this.options.userId(token));
    return textOf(token.id ?? token.userId ?? token._id ?? idOf(token.user as AuthUser | undefined) ?? token.sub);
  }

  screen(user: Person, provider: string): Promise<void> {
    return call(this.options, "sign-ins/screen", { body: { user, provider }, from: this.request });
  }

  async start(handle: string, user: Person, provider: string, from = this.request, code?: string): Promise<void> {
    await call(this.options, "sessions", { body: { user, provider, code, session: this.terms(handle) }, from, slow: true });
  }

  startWithPassword(handle: string, typed: { login: string; password: string; code?: string }, from: Incoming): Promise<User> {
    return call(this.options, "sessions/password", { body: { ...typed, session: this.terms(handle) }, from, slow: true });
  }

  rename(handle: string, to: string): Promise<void> {
    return call(this.options, "sessions/rename", { body: { handle, session: this.terms(to) } });
  }

  /** Auth.js clears the cookie whatever happens here, so a failure is only logged. */
  end(handle: string, isJwt = true): Promise<void> {
    return call(this.options, "sessions/end", { body: { handle, isJwt }, from: this.request }).catch(report);
  }

  async check(handle: string, adopt?: { user: Person; renewedAt?: Date }): Promise<Verdict> {
    try {
      const shared = await checkWithOthers(this.options, handle);
      if (shared === null && !adopt) return { state: "ended" };

      const body = { handle, adopt: adopt && { ...adopt, maxAge: Math.ceil(this.maxAge) } };
      const { id, userId } = shared ?? (await call<Claims>(this.options, "sessions/check", { body, from: adopt && this.request }));
      if (typeof id !== "string" || typeof userId !== "string") throw new Error("AUTH_SERVER_URL leads to something other than auth-server.");
      return { state: "live", handle, id, userId };
    } catch (error) {
      if (isRefusal(error) && error.code === "session_not_found") return { state: "ended" };

      report(error);
      return { state: "unknown", error };
    }
  }

  /** A token from before the wrapper is adopted. Its handle follows from its claims, because the same cookie may come many times. */
  async checkToken(token: Claims): Promise<Verdict> {
    if (typeof token[HANDLE] === "string") return this.check(token[HANDLE]);

    const handle = await handleOf(JSON.stringify(token));
    const id = this.userIdIn(token) ?? textOf(token.email) ?? handle;
    return this.check(handle, { user: personOf(id, { ...token, image: token.picture }) });
  }

  private terms(handle: string) {
    return { handle, maxAge: Math.ceil(this.maxAge) };
  }
}
