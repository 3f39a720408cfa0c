import type { Incoming } from "../visitor.js";
import { standingFor } from "./originals.js";
import { failWith } from "./refusals.js";
import { isRefusal } from "../errors.js";
import { idOf, newHandle, personOf, type ServerSessions, textOf } from "./server-sessions.js";
import type { AuthUser, Config, SignInParams } from "./shapes.js";

/** What one step of a sign-in leaves for the next. Auth.js hands the same user object from authorize() to signIn to jwt. */
export interface SignInUnderWay {
  request?: Incoming;
  started?: { handle: string; userId: string; madeUpId?: string };
  /** The server checked the password, so the session is under the server's id whatever the token says. */
  isProved?: boolean;
  /** An id that v5 made up for an OAuth user, for want of an adapter. */
  madeUpId?: string;
}

export const underWay = new WeakMap<AuthUser, SignInUnderWay>();

/** An application may keep one object for a user, on which an earlier sign-in with a password has left its session. */
export function underWayFor(user: AuthUser, account: SignInParams["account"]): SignInUnderWay {
  const known = underWay.get(user);
  if (known && (account?.type === "credentials" || !known.started)) return known;

  const fresh = {};
  underWay.set(user, fresh);
  return fresh;
}

export const accountOf = ({ account }: Pick<SignInParams, "account">): string => `${account?.provider}:${String(account?.providerAccountId)}`;

/** Asks the application first, and then the server. This is the last point at which every version of Auth.js takes a refusal well. */
export function wrapSignIn(config: Config, sessions: ServerSessions, onAccepted: (params: SignInParams) => void) {
  const own = config.callbacks?.signIn;

  async function askApplication(params: SignInParams, { started }: SignInUnderWay): Promise<unknown> {
    let answer: unknown;
    try {
      return (answer = own ? await own.call(config.callbacks, params) : true);
    } finally {
      if (started && !isYes(answer)) await sessions.end(started.handle);
    }
  }

  async function askServer(params: SignInParams, signIn: SignInUnderWay): Promise<void> {
    const { user, account, credentials } = params;
    const provider = account?.provider ?? "unknown";
    if (account?.type !== "credentials") {
      // A new user has no id of the application's yet, so their session starts later.
      const person = personOf(textOf(user.id) ?? newHandle(), user);
      return sessions.screen({ ...person, account: signIn.madeUpId && accountOf(params) }, provider);
    }

    // An authorize() need not return an id.
    const id = idOf(user) ?? textOf(user.email);
    const [handle, person] = [newHandle(), personOf(id ?? newHandle(), user)];
    await sessions.start(handle, person, provider, signIn.request, textOf(credentials?.code));
    signIn.started = { handle, userId: person.id, madeUpId: id === undefined ? person.id : undefined };
  }

  return standingFor(own, async (params: SignInParams) => {
    const { user, account } = params;
    const signIn = underWayFor(user, account);

    const isOAuth = account?.type === "oauth" || account?.type === "oidc";
    if (isOAuth && !config.adapter && textOf(user.id) !== textOf(account.providerAccountId)) signIn.madeUpId = textOf(user.id);

    // Refusing to mail a link would tell a stranger who is banned. The link itself is refused.
    const answer = await askApplication(params, signIn);
    if (!isYes(answer) || params.email?.verificationRequest) return answer;

    try {
      if (!signIn.started) await askServer(params, signIn);
    } catch (error) {
      return isRefusal(error) && error.code === "user_banned" ? false : failWith(error);
    }

    onAccepted(params);
    return answer;
  });
}

/** A string is a redirect, and signs nobody in. */
const isYes = (answer: unknown): boolean => Boolean(answer) && typeof answer !== "string";
