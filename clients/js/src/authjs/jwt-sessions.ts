import { report } from "../errors.js";
import type { Incoming } from "../visitor.js";
import { sessionCookieOf } from "./cookies.js";
import { decrypt, open } from "./decrypt.js";
import { asNew, guardEncode } from "./own-encode.js";
import { standingFor } from "./originals.js";
import { hideKeys, noSession } from "./outage.js";
import { failWith } from "./refusals.js";
import { HANDLE, newHandle, personOf, type ServerSessions, textOf, type Verdict } from "./server-sessions.js";
import type { Claims, Config, DecodeParams, JwtParams, SessionParams } from "./shapes.js";
import { accountOf, underWayFor } from "./sign-in.js";

/** Tokens that the server could not be asked about. */
const unchecked = new WeakSet<Claims>();

/** Tokens that the application's callback holds. It may pass them to the callback of another wrapped config. */
const lent = new WeakSet<Claims>();

/** Tokens that were checked as they were decoded, with what they held. */
const decoded = new WeakMap<Claims, { verdict: Verdict; claims: Claims }>();

/** Applications copy whole tokens into their sessions, so their code never sees our claim. */
export function withoutHandle<T extends Claims | null | undefined>(token: T): T {
  return token && Object.fromEntries(Object.entries(token).filter(([name]) => name !== HANDLE)) as T;
}

export function wrapJwtCallback(config: Config, sessions: ServerSessions) {
  const own = config.callbacks?.jwt;

  async function askApplication(params: JwtParams) {
    lent.add(params.token);
    try {
      return own ? await own.call(config.callbacks, params) : params.token;
    } finally {
      lent.delete(params.token);
    }
  }

  async function onSignIn(params: JwtParams, user: NonNullable<JwtParams["user"]>) {
    const { started, isProved, madeUpId, request } = underWayFor(user, params.account);
    let token: Claims | null | undefined;
    try {
      token = await askApplication(params);
    } finally {
      if (started && !token) await sessions.end(started.handle);
    }
    if (!token) return token;

    const known = sessions.userIdIn(token) ?? started?.userId ?? textOf(user.id);
    if (known === undefined || known === started?.madeUpId) report("A user signed in whose id is not in the JWT, so their sessions cannot be ended by it. Set the option userId.");

    const id = known ?? newHandle();
    let handle = started?.handle;
    if (!handle || !(isProved || started?.userId === id)) {
      if (handle) await sessions.end(handle);
      const person = { ...personOf(id, user), account: id === madeUpId ? accountOf(params) : undefined };
      await sessions.start((handle = newHandle()), person, params.account?.provider ?? "unknown", request).catch(failWith);
    }

    await endReplaced(config, sessions, request ?? sessions.request);
    return asNew({ ...token, [HANDLE]: handle });
  }

  /** An update may switch accounts, and the session must then end with the new user's. */
  async function switchUser(token: Claims, id: string, oldHandle: string) {
    const handle = newHandle();
    await sessions.start(handle, personOf(id, { ...token, image: token.picture }), "update");
    await sessions.end(oldHandle);
    return { ...token, [HANDLE]: handle };
  }

  async function onRead(params: JwtParams) {
    const earlier = decoded.get(params.token);
    const verdict = earlier?.verdict ?? (await sessions.checkToken(params.token));

    // Only a throw clears the cookie in every version.
    if (verdict.state === "ended") throw new Error("The session has ended.");
    if (verdict.state === "unknown") {
      const token = earlier?.claims ?? params.token;
      unchecked.add(token);
      return token;
    }

    // Taken from the token itself, since v4 builds the session from what the callback does to that object.
    Reflect.deleteProperty(params.token, HANDLE);
    const before = params.trigger === "update" ? idsIn(params.token, sessions) : undefined;
    const token = await askApplication(params);
    const switched = before && token && idsIn(token, sessions).find((id, place) => before[place] && id !== before[place]);
    return switched && switched !== verdict.userId ? switchUser(token, switched, verdict.handle) : token && { ...token, [HANDLE]: verdict.handle };
  }

  return standingFor(own, (params: JwtParams) =>
    lent.has(params.token) ? (own ? own.call(config.callbacks, params) : params.token) : params.user ? onSignIn(params, params.user) : onRead(params));
}

export function wrapJwtSessions(config: Config, sessions: ServerSessions): Pick<Config, "callbacks" | "events" | "jwt"> {
  const { session: ownSession } = config.callbacks ?? {};
  const { session: ownEvent, signOut: ownSignOut } = config.events ?? {};

  const session = standingFor(ownSession, async (params: SessionParams) => {
    if (params.token && unchecked.has(params.token)) return noSession();
    if (!ownSession) return defaultSession(params);

    // What the callback changes in the token is stored, as without the wrapper.
    const token = withoutHandle(params.token);
    const result = await ownSession.call(config.callbacks, { ...params, token });
    if (params.token && token) {
      for (const name of Object.keys(params.token)) if (name !== HANDLE && !(name in token)) Reflect.deleteProperty(params.token, name);
      Object.assign(params.token, token);
    }
    return result;
  });

  const events: Config["events"] = {
    session: standingFor(ownEvent, (message: { session: unknown; token?: Claims | null }) => {
      if (message.token && unchecked.has(message.token)) return hideKeys(message.session);
      return ownEvent?.call(config.events, { ...message, token: withoutHandle(message.token) });
    }),

    signOut: standingFor(ownSignOut, async (message: { token?: Claims | null }) => {
      const token = message.token && (decoded.get(message.token)?.claims ?? message.token);
      if (typeof token?.[HANDLE] === "string") await sessions.end(token[HANDLE]);
      else if (token) await endUnadopted(token, sessions);
      await ownSignOut?.call(config.events, { ...message, token: withoutHandle(token) });
    }),
  };

  const jwt = { ...(config.adapter && { decode: wrapDecode(config, sessions) }), ...(config.jwt?.encode && { encode: guardEncode(config, sessions) }) };
  return { callbacks: { session }, events, jwt: Object.keys(jwt).length > 0 ? jwt : undefined };
}

const idsIn = (token: Claims, sessions: ServerSessions) => [sessions.userIdIn(token), sessions.options.userId ? undefined : textOf(token.sub)];

/** The new cookie takes the place of the one that came with the sign-in, and a copy of that one must not outlive it. */
async function endReplaced(config: Config, sessions: ServerSessions, request: Incoming | undefined): Promise<void> {
  const cookie = request && sessionCookieOf(request, config.cookies?.sessionToken?.name);
  const options = { secret: config.secret?.length ? config.secret : config.jwt?.secret, decode: config.jwt?.decode };
  const handle = cookie && (await open(cookie.value, cookie.name, options).catch(() => null))?.[HANDLE];
  if (typeof handle === "string") await sessions.end(handle, false);
}

/** A cookie from before the wrapper needs a row, so that its copies are known to have ended. */
async function endUnadopted(token: Claims, sessions: ServerSessions): Promise<void> {
  const verdict = await sessions.checkToken(token);
  if (verdict.state === "live") await sessions.end(verdict.handle);
}

/**
 * With an adapter, Auth.js links a new OAuth account to whoever the cookie's `sub` names, and calls no callback about it.
 * So a token that is not known to be live loses that claim here, and the jwt callback acts on the same verdict.
 */
function wrapDecode(config: Config, sessions: ServerSessions) {
  const own = config.jwt?.decode;
  return standingFor(own, async (params: DecodeParams) => {
    const claims = await (own ?? decrypt)(params);

    // Auth.js passes all its jwt options along. The application's own calls, and OAuth's cookies, are left alone.
    if (!claims?.sub || !("encode" in params)) return claims;

    const verdict = await sessions.checkToken(claims);
    const token = verdict.state === "live" ? claims : { ...claims, sub: undefined };
    decoded.set(token, { verdict, claims });
    return token;
  });
}

function defaultSession({ session: { user, expires } }: SessionParams) {
  return { user: { name: user?.name, email: user?.email, image: user?.image }, expires };
}
