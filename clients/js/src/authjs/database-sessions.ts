import { withoutHandle } from "./jwt-sessions.js";
import { standingFor } from "./originals.js";
import { failWith } from "./refusals.js";
import { HANDLE, handleOf, personOf, type ServerSessions, textOf } from "./server-sessions.js";
import type { Adapter, Claims, Config, SessionRow, SignInParams } from "./shapes.js";

/** Auth.js tells createSession only the user's id, so the provider is remembered for a moment, by email address or id. */
export class RecentSignIns {
  private readonly providers = new Map<string | undefined, string>();

  note({ user, account }: SignInParams): void {
    for (const key of [textOf(user.id), textOf(user.email)]) {
      if (key && account) this.providers.set(key, account.provider);
    }
    for (const key of this.providers.keys()) if (this.providers.size > 1000) this.providers.delete(key);
  }

  providerOf(id: string, email: unknown): string {
    return this.providers.get(id) ?? this.providers.get(textOf(email)) ?? "unknown";
  }
}

/** The application's row stays the session. The server has a row beside it, under the hash of its token. */
export function wrapAdapter(adapter: Adapter, sessions: ServerSessions, recent: RecentSignIns): Adapter {
  const { createSession, getSessionAndUser, deleteSession, getUser } = adapter;
  if (!createSession || !getSessionAndUser || !deleteSession) return adapter;

  return {
    ...adapter,

    createSession: standingFor(createSession, async (wanted: SessionRow) => {
      const row = await createSession.call(adapter, wanted);
      try {
        const [id, user] = [String(wanted.userId), await getUser?.call(adapter, wanted.userId)];
        await sessions.start(await handleOf(row?.sessionToken ?? wanted.sessionToken), personOf(id, user ?? {}), recent.providerOf(id, user?.email));
      } catch (error) {
        await deleteSession.call(adapter, row?.sessionToken ?? wanted.sessionToken);
        failWith(error);
      }
      return row;
    }),

    getSessionAndUser: standingFor(getSessionAndUser, async (token: string) => {
      const found = await getSessionAndUser.call(adapter, token);
      const expires = new Date(found?.session.expires ?? 0).getTime();
      if (!found || expires < Date.now()) return found;

      const user = personOf(String(found.user.id ?? found.session.userId), found.user);
      const verdict = await sessions.check(await handleOf(token), { user, renewedAt: new Date(expires - sessions.maxAge * 1000) });

      // Here a throw keeps the cookie, and null clears it.
      if (verdict.state === "unknown") throw verdict.error;
      if (verdict.state === "live") return found;

      // Another request with the same cookie may be first, and some adapters throw then.
      await Promise.resolve(deleteSession.call(adapter, token)).catch(() => undefined);
      return null;
    }),

    deleteSession: standingFor(deleteSession, async (token: string) => {
      await sessions.end(await handleOf(token), false);
      return deleteSession.call(adapter, token);
    }),
  };
}

/** Some applications give credentials a database session through `jwt.encode`, which stores a row and returns its token. */
export function wrapEncode(own: NonNullable<NonNullable<Config["jwt"]>["encode"]>, sessions: ServerSessions) {
  return standingFor(own, async (params: { token?: Claims }) => {
    const handle = params.token?.[HANDLE];
    if (typeof handle !== "string") return own(params);

    const cookie = await own({ ...params, token: withoutHandle(params.token) });
    if (!cookie) {
      await sessions.end(handle);
      return cookie;
    }

    // If the row came through the wrapped adapter, it has a session already.
    const wanted = await handleOf(cookie);
    if ((await sessions.check(wanted)).state === "live") await sessions.end(handle);
    else await sessions.rename(handle, wanted).catch(failWith);
    return cookie;
  });
}
