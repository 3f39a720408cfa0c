import { type ConnectionOptions, exchange, serverUrl } from "./connection.js";
import { AuthServerError, MISCONFIGURED, report } from "./errors.js";

export type Handler = (request: Request) => Promise<Response>;

// A list of what may pass, so that a browser cannot add the headers that only the application may send.
const PASSED = [
  "accept", "accept-language", "access-control-request-headers", "access-control-request-method", "authorization", "content-type", "cookie",
  "if-none-match", "origin", "sec-fetch-dest", "sec-fetch-site", "user-agent", "x-auth-return-redirect",
];
const OF_THE_HOP = ["connection", "content-encoding", "content-length", "keep-alive", "transfer-encoding"];
const MAX_BODY = 1024 * 1024;

export function passedHeaders(incoming: Pick<Headers, "get">): Headers {
  const headers = new Headers();
  for (const name of PASSED) {
    const value = incoming.get(name);
    if (value !== null) headers.set(name, value);
  }
  return headers;
}

/** The request's path below the server's base path, which is the same on the application's origin. */
export function routeOf(request: Request, options: ConnectionOptions): string {
  const base = `${new URL(serverUrl(options)).pathname.replace(/\/$/, "")}/`;
  const { pathname } = new URL(request.url);
  if (`${pathname}/`.startsWith(base)) return pathname.slice(base.length);
  throw new AuthServerError(MISCONFIGURED, "The path in AUTH_SERVER_URL must be the path at which the application serves the server's routes.");
}

/** Hands a browser's request to the server. */
export async function forward(request: Request, headers: Headers, options: ConnectionOptions): Promise<Response> {
  const url = `${serverUrl(options)}/${routeOf(request, options)}${new URL(request.url).search}`;
  const body = request.body && (await readUpTo(request.body, MAX_BODY));
  if (body === undefined) return new Response("The request is too large.", { status: 413 });

  const [answer, content] = await exchange(options, url, { method: request.method, headers, body }, true, (response) => response.arrayBuffer());
  const kept = new Headers(answer.headers);
  for (const name of OF_THE_HOP) kept.delete(name);
  return new Response(content.byteLength > 0 ? content : null, { status: answer.status, headers: kept });
}

/** The same handler for every method. An outage answers 503, and touches no cookie. */
export function handlersOf(handle: Handler): Record<"GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS", Handler> {
  const handler: Handler = (request) => handle(request).catch((error: unknown) => {
    if (!(error instanceof AuthServerError)) throw error;

    report(error);
    return unavailable(request, error.code);
  });
  return { GET: handler, POST: handler, PUT: handler, PATCH: handler, DELETE: handler, OPTIONS: handler };
}

function unavailable(request: Request, code: string): Response {
  const init = { status: 503, headers: { "cache-control": "no-store", "retry-after": "5" } };
  if (request.headers.get("accept")?.includes("text/html")) return new Response("Signing in is not possible just now. Try again shortly.", init);

  // Auth.js's clients take any object for a session, and read a failed sign-in from its URL.
  const isSession = new URL(request.url).pathname.endsWith("/session");
  return Response.json(isSession ? null : { code, url: new URL(`/?error=Configuration&code=${code}`, request.url).href }, init);
}

async function readUpTo(stream: ReadableStream<Uint8Array<ArrayBuffer>>, limit: number): Promise<Blob | undefined> {
  const [reader, parts] = [stream.getReader(), [] as Uint8Array<ArrayBuffer>[]];
  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts);

    parts.push(value);
    size += value.length;
  }
  return undefined;
}
