import { report } from "../errors.js";
import { decrypt } from "./decrypt.js";
import { standingFor } from "./originals.js";
import { HANDLE, type ServerSessions } from "./server-sessions.js";
import type { Claims, Config, DecodeParams } from "./shapes.js";

const LOST = `jwt.encode and jwt.decode must keep the claim "${HANDLE}", by which a session is known. Add it to the claims that they pick.`;

const signingIn = new WeakSet<Claims>();

/** Marks the token of a sign-in, as opposed to that of a session which is being renewed. */
export const asNew = (token: Claims): Claims => (signingIn.add(token), token);

/** An encode that drops our claim would seem to work until the user's first sign-out, and then keep them out. So it fails at once. */
export function guardEncode(config: Config, sessions: ServerSessions) {
  const { encode: own, decode = decrypt } = config.jwt ?? {};
  let isKnownToKeep = false;

  return standingFor(own, async (params: { token?: Claims }) => {
    const [cookie, handle] = [(await own?.call(config.jwt, params)) ?? "", params.token?.[HANDLE]];
    if (isKnownToKeep || !cookie || !params.token || typeof handle !== "string") return cookie;

    const read = await Promise.resolve().then(() => decode({ ...params, token: cookie } as DecodeParams)).catch(() => null);
    isKnownToKeep = read?.[HANDLE] === handle;
    if (isKnownToKeep || !read) return cookie;

    // Those who are signed in already stay so.
    report(LOST);
    if (!signingIn.has(params.token)) return cookie;
    await sessions.end(handle, false);
    throw new Error(LOST);
  });
}
