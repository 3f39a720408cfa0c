// A request to the server costs Node about as much as the rest of a session read. So the checks of one turn of the event loop share
// a request. Nothing is cached: a check joins only a request that has not been sent, and sees every sign-out that came before it.
import { call, type ConnectionOptions } from "../connection.js";

export interface LiveSession {
  id: string;
  userId: string;
}

interface Batch {
  handles: string[];
  answers: Promise<(LiveSession | null)[] | undefined>;
}

const MAX_HANDLES = 100;
const gathering = new WeakMap<ConnectionOptions, Batch>();

// An edge runtime may stop one request's work while another waits for it.
const isNode = !("EdgeRuntime" in globalThis) && !("WebSocketPair" in globalThis);
const atEndOfTurn = isNode ? (Reflect.get(globalThis, "setImmediate") as ((run: () => void) => unknown) | undefined) : undefined;

/** Null for a session that the server does not have, and undefined if this check had no company and is still to be made. */
export async function checkWithOthers(options: ConnectionOptions, handle: string): Promise<LiveSession | null | undefined> {
  if (!atEndOfTurn) return undefined;

  const waiting = gathering.get(options);
  const batch = waiting && waiting.handles.length < MAX_HANDLES ? waiting : gather(options, atEndOfTurn);
  const place = batch.handles.push(handle) - 1;
  return (await batch.answers)?.[place];
}

function gather(options: ConnectionOptions, later: (run: () => void) => unknown): Batch {
  const handles: string[] = [];
  const answers = new Promise<void>((resolve) => later(resolve)).then(() => {
    if (gathering.get(options) === batch) gathering.delete(options);
    return handles.length > 1 ? call<(LiveSession | null)[]>(options, "sessions/check-many", { body: { handles } }) : undefined;
  });

  const batch: Batch = { handles, answers };
  gathering.set(options, batch);
  return batch;
}
