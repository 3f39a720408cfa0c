import { call } from "../connection.js";
import { report } from "../errors.js";
import type { User } from "../users.js";
import type { Incoming } from "../visitor.js";
import { standingFor } from "./originals.js";
import { deny, refuse } from "./refusals.js";
import { newHandle, type ServerSessions, textOf } from "./server-sessions.js";
import type { AuthUser, Awaitable, Claims, Config, Provider } from "./shapes.js";
import { type SignInUnderWay, underWay } from "./sign-in.js";

export interface PasswordOptions<TUser> {
  id?: string;
  name?: string;
  /** The fields of Auth.js's own sign-in page. */
  credentials?: Record<string, { label?: string; type?: string; placeholder?: string }>;
  /** Finds the application's own user, once the server has accepted the password. Null refuses the sign-in. */
  user?: (user: User) => Awaitable<TUser | null | undefined>;
}

const PASSWORDS = Symbol.for("auth-server.passwords");
const LOGIN_FIELD = /^(e-?mail(_?address)?|user(_?name|_?id)?|login(_?name|_?id)?|identifier|name|handle|nickname|phone(_?number)?|(user_?name|email)_?or_?\w+)$/i;

const SECRET_FIELD = /pass|secret|pin$/i;
const NO_LOGIN_FIELD = /token|code$|otp|captcha|turnstile|remember|redirect|callback|^json$/i;

type Authorize = NonNullable<Provider["authorize"]>;

/** A credentials provider whose passwords the server checks. It takes `email` or `username`, `password`, and a second factor's `code`. */
export function AuthServerCredentials<TUser extends object = User>({ id = "credentials", name = "Password", credentials, user }: PasswordOptions<TUser> = {}) {
  const provider = {
    id,
    name,
    type: "credentials" as const,
    credentials: credentials ?? {
      email: { label: "Email or username", type: "text" },
      password: { label: "Password", type: "password" },
      code: { label: "Code, if you have a second factor", type: "text" },
    },
    authorize: (): Promise<null> => Promise.reject(new Error("AuthServerCredentials() works only in a config that withAuthServer() has wrapped.")),
  };
  return Object.assign(provider, { [PASSWORDS]: user ?? ((found: User) => found) }) as typeof provider;
}

/** A provider may be listed without being called. Calling it here could throw, for want of options that Auth.js fills in. */
export const takesCredentials = (provider: NonNullable<Config["providers"]>[number]): boolean =>
  typeof provider === "function" ? (provider as unknown) === AuthServerCredentials : provider.type === "credentials";

export function wrapProviders(config: Config, sessions: ServerSessions): Config["providers"] {
  function wrap(provider: Provider): Provider {
    const { id = "credentials", type, authorize, credentials } = { ...provider, ...provider.options };
    if (type !== "credentials" || !authorize) return provider;

    const findUser = (provider as Record<symbol, PasswordOptions<AuthUser>["user"]>)[PASSWORDS];
    const loginsIn = (typed: Claims) => loginsOf(typed, sessions.options.loginFields, credentials);
    const wrapped = findUser ? checkedByServer(findUser, loginsIn, sessions) : throttled(authorize, id, loginsIn, sessions);
    return standingFor(provider, { ...provider, authorize: wrapped, ...(provider.options && { options: { ...provider.options, authorize: wrapped } }) });
  }

  return config.providers?.map((provider) =>
    typeof provider === "function" ? standingFor(provider, (options?: unknown) => wrap(provider(options))) : wrap(provider));
}

/** The form's fields that may name an account. A guest has none, and so only the limit of their IP address. */
function loginsOf(typed: Claims, chosen: string[] | undefined, declared: Claims = {}): Record<string, string> {
  // The browser's client writes a missing field as "undefined".
  const valueOf = (field: string) => String(typed[field] ?? "").trim().replace(/^undefined$/, "");
  const given = (fields: string[]) => Object.fromEntries(fields.map((field) => [field, valueOf(field)] as const).filter(([, login]) => login !== ""));
  if (chosen) return given(chosen);

  const usual = given(Object.keys({ ...declared, ...typed }).filter((field) => LOGIN_FIELD.test(field)));
  const form = Object.keys(Object.keys(declared).length > 0 ? declared : typed);
  if (form.some((field) => LOGIN_FIELD.test(field)) || !form.some((field) => SECRET_FIELD.test(field))) return usual;

  // Taken together, since one of them alone may be a tenant's name, which all its users share.
  const others = form.filter((field) => !SECRET_FIELD.test(field) && !NO_LOGIN_FIELD.test(field)).sort();
  if (others.length !== 1 || Object.keys(declared).length === 0) report("It is not clear which of the form's fields name the account. Set the option loginFields.");
  const together = Object.values(given(others)).join(" ");
  return together === "" ? usual : { ...usual, [others.length === 1 && others[0] ? others[0] : "account"]: together };
}

function throttled(own: Authorize, provider: string, loginsIn: (typed: Claims) => Record<string, string>, sessions: ServerSessions): Authorize {
  return async function (this: unknown, typed, request) {
    const attempt = { provider, logins: loginsIn(typed ?? {}) };
    try {
      await call(sessions.options, "attempts", { body: attempt, from: request, slow: true });
    } catch (error) {
      return refuse(request, error);
    }

    // Many applications throw for a wrong password, so a throw counts as one.
    let user: AuthUser | null | undefined;
    try {
      user = await own.call(this, typed, request);
    } finally {
      const proved = user ? fieldsNaming(user, attempt.logins) : undefined;
      await call(sessions.options, "attempts/outcome", { body: { ...attempt, proved }, from: request }).catch(report);
    }

    return user ? begin(user, { request }) : deny(request);
  };
}

/** A success clears only its own account's count, or a second field could clear a victim's. */
function fieldsNaming(user: AuthUser, logins: Record<string, string>): string[] {
  const fields = Object.keys(logins);
  const own = Object.values(user).filter((value) => typeof value === "string").map((value) => value.toLowerCase());
  return fields.length === 1 ? fields : fields.filter((field) => own.includes(logins[field]?.toLowerCase() ?? ""));
}

function checkedByServer(
  findUser: NonNullable<PasswordOptions<AuthUser>["user"]>, loginsIn: (typed: Claims) => Record<string, string>, sessions: ServerSessions,
): Authorize {
  return async (typed, request: Incoming) => {
    const [handle, logins] = [newHandle(), loginsIn(typed ?? {})];
    const login = logins.email ?? logins.username ?? Object.values(logins)[0] ?? "";
    const code = textOf(typed?.code)?.replace(/^undefined$/, "");

    let found: User;
    try {
      found = await sessions.startWithPassword(handle, { login, password: String(typed?.password ?? ""), code }, request);
    } catch (error) {
      return refuse(request, error);
    }

    let user: AuthUser | null | undefined;
    try {
      user = await findUser(found);
    } finally {
      if (!user) await sessions.end(handle);
    }

    return user ? begin(user, { request, started: { handle, userId: found.id }, isProved: true }) : deny(request);
  };
}

/** An application may return one object for many sign-ins, so each gets a copy to be known by. */
function begin(user: AuthUser, signIn: SignInUnderWay): AuthUser {
  const own = underWay.has(user) ? Object.create(Object.getPrototypeOf(user), Object.getOwnPropertyDescriptors(user)) as AuthUser : user;
  underWay.set(own, signIn);
  return own;
}
