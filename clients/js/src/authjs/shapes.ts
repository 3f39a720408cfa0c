// The parts of Auth.js that the wrapper touches, as v4 and v5 have them in common. Neither is imported, since either may be absent.
import type { ConnectionOptions } from "../connection.js";
import type { Incoming } from "../visitor.js";

export type Awaitable<T> = T | Promise<T>;
export type Claims = Record<string, unknown>;

export interface AuthUser {
  id?: unknown;
  _id?: unknown;
  name?: unknown;
  email?: unknown;
  image?: unknown;
}

export interface Account {
  provider: string;
  type: string;
  providerAccountId?: unknown;
}

export interface Provider {
  id?: string;
  type?: string;
  credentials?: Claims;
  authorize?: (credentials: Claims, request: Incoming) => Awaitable<AuthUser | null | undefined>;
  /** What the application passed to the provider's function. Auth.js lays it over the rest. */
  options?: Provider;
}

export interface SessionRow {
  sessionToken: string;
  userId: unknown;
  expires: Date;
}

export interface Adapter {
  getUser?: (id: unknown) => Awaitable<AuthUser | null>;
  createSession?: (session: SessionRow) => Awaitable<SessionRow>;
  getSessionAndUser?: (sessionToken: string) => Awaitable<{ session: SessionRow; user: AuthUser } | null>;
  deleteSession?: (sessionToken: string) => Awaitable<unknown>;
}

export interface SignInParams {
  user: AuthUser;
  account?: Account | null;
  credentials?: Claims;
  email?: { verificationRequest?: boolean };
}

export interface JwtParams {
  token: Claims;
  user?: AuthUser;
  account?: Account | null;
  trigger?: string;
}

export interface SessionParams {
  session: { user?: AuthUser; expires?: unknown };
  token?: Claims | null;
}

export interface DecodeParams {
  token?: string;
  secret: string | Uint8Array | string[];
  salt?: string;
}

export interface Config {
  providers?: (Provider | ((options?: unknown) => Provider))[];
  adapter?: Adapter;
  secret?: string | string[];
  session?: { strategy?: string; maxAge?: number };
  cookies?: { sessionToken?: { name?: string } };
  pages?: { signIn?: string };
  basePath?: string;
  logger?: { error?: (...args: unknown[]) => void };
  jwt?: {
    secret?: string;
    maxAge?: number;
    encode?: (params: { token?: Claims }) => Awaitable<string>;
    decode?: (params: DecodeParams) => Awaitable<Claims | null>;
  };
  callbacks?: {
    signIn?: (params: SignInParams) => Awaitable<unknown>;
    jwt?: (params: JwtParams) => Awaitable<Claims | null | undefined>;
    session?: (params: SessionParams) => Awaitable<unknown>;
  };
  events?: {
    session?: (message: { session: unknown; token?: Claims | null }) => Awaitable<void>;
    signOut?: (message: { token?: Claims | null }) => Awaitable<void>;
  };
}

export interface WrapOptions extends ConnectionOptions {
  /** Finds the application's id for a user in its JWT. The default takes the first of `id`, `userId`, `_id`, `user.id` and `sub`. */
  userId?: (token: Claims) => unknown;
  /** The form's fields that name the account, if they are not called `email`, `username`, `login` or the like. */
  loginFields?: string[];
}

export const usesDatabase = (config: Config): boolean => (config.session?.strategy ?? (config.adapter ? "database" : "jwt")) === "database";
