import { call, type ConnectionOptions } from "./connection.js";
import type { UserView } from "./generated/types.js";
import type { Incoming } from "./visitor.js";

/** The application's own id for a user. The server keeps it as text. */
export type UserId = string | number | bigint;

export type User = UserView;

export interface SessionSummary {
  id: string;
  /** Such as "Firefox on Linux". */
  device: string;
  /** The IP address of the sign-in. */
  address: string | null;
  method: string;
  createdAt: string;
  lastUsedAt: string;
  expires: string;
}

export interface CallOptions extends ConnectionOptions {
  /** The end user's request or its headers, for the limits and the audit log. */
  request?: Incoming;
}

export interface Registration {
  id: UserId;
  password: string;
  email?: string;
  username?: string;
  name?: string;
}

function routeOf(id: UserId): string {
  // A URL would resolve these to another route.
  if (id === undefined || id === null || /^\.{0,2}$/.test(String(id))) throw new TypeError("A user's id is needed.");
  return `users/${encodeURIComponent(String(id))}`;
}

/** A user's live sessions, the most recently used first. */
export async function listSessions(userId: UserId, options: CallOptions = {}): Promise<SessionSummary[]> {
  return call(options, `${routeOf(userId)}/sessions`, { method: "GET" });
}

/** Ends one of a user's sessions, by its id in the list. */
export async function endSession(userId: UserId, sessionId: string, options: CallOptions = {}): Promise<void> {
  return call(options, `${routeOf(userId)}/sessions`, { method: "DELETE", body: { only: String(sessionId) }, from: options.request });
}

/** Ends all of a user's sessions, or all but the one whose id is in `except`. */
export async function endSessions(userId: UserId, options: CallOptions & { except?: string } = {}): Promise<void> {
  return call(options, `${routeOf(userId)}/sessions`, { method: "DELETE", body: { except: options.except }, from: options.request });
}

/** Deletes the server's record of a user, and ends their sessions. The application's own row is its own to delete. */
export async function deleteUser(userId: UserId, options: CallOptions = {}): Promise<void> {
  return call(options, routeOf(userId), { method: "DELETE", from: options.request });
}

/** Gives a login and a password to the user with the application's id, and mails them a verification link. */
export async function registerUser({ id, password, email, username, name }: Registration, options: CallOptions = {}): Promise<User> {
  return call(options, "users", { body: { id: id?.toString(), password, email, username, name }, from: options.request, slow: true });
}

/** Changes a user's password, and ends all their sessions but the one whose id is in `except`. */
export async function changePassword(
  userId: UserId, { currentPassword, newPassword }: { currentPassword: string; newPassword: string }, options: CallOptions & { except?: string } = {},
): Promise<void> {
  const body = { currentPassword, newPassword, except: options.except };
  return call(options, `${routeOf(userId)}/password`, { method: "PUT", body, from: options.request, slow: true });
}
