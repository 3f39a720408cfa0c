// In an outage nobody is signed in, yet nobody's cookie may be cleared. Auth.js has no word for that, so the session is an object
// that is written as null.

const sessions = new WeakSet<object>();

/** v5's auth() spreads this over `{ user }` before writing it, so `toJSON` must be enumerable. */
export function noSession(): object {
  const session = { toJSON: () => null };
  sessions.add(session);
  return session;
}

/** v4's getServerSession() returns the object itself unless it has no keys. Its session event comes first, and is the place for this. */
export function hideKeys(session: unknown): void {
  if (sessions.has(session as object)) Object.defineProperty(session, "toJSON", { enumerable: false });
}
