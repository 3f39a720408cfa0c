import { parse } from "./connection.js";
import { AuthServerError, MISCONFIGURED, type Problem, refusalOf, UNAVAILABLE } from "./errors.js";
import { printable } from "./visitor.js";

/** Each can be set for a client, and again for one call. */
export interface RequestOptions {
  /** A session's token. Without one, a browser sends its cookies. */
  token?: string | null;
  /** An API key. Only a back end may hold one. */
  key?: string;
  /** Whose request a back end passes on, for the limits and the audit log. It needs a key. */
  visitor?: { address?: string; agent?: string };
  /** Cancels the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** In milliseconds. The default is 30,000. */
  timeout?: number;
  headers?: Record<string, string>;
}

/** Makes one request, and answers with its JSON, if any, and its headers. */
export async function send(method: string, url: string, body: object | undefined, options: RequestOptions): Promise<[unknown, Headers]> {
  const { signal, timeout = 30_000 } = options;
  const headers = headersOf(options, body !== undefined);
  const controller = new AbortController();
  const abort = () => controller.abort();
  const timer = setTimeout(abort, timeout);
  signal?.addEventListener("abort", abort);
  if (signal?.aborted) abort();

  let response: Response, text: string;
  try {
    const credentials = headers.authorization ? "omit" : "include";
    response = await fetch(url, { method, headers, body: body && JSON.stringify(body), credentials, redirect: "manual", signal: controller.signal });
    text = await response.text();
  } catch {
    if (signal?.aborted) throw signal.reason;
    throw new AuthServerError(UNAVAILABLE, `The server ${controller.signal.aborted ? "did not answer in time" : "cannot be reached, or does not allow this origin"}.`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }

  const json = parse(text);
  if (response.ok && (json || text === "")) return [json, response.headers];
  if (typeof (json as Problem | undefined)?.code === "string") throw refusalOf(response, json as Problem);
  throw new AuthServerError(response.status >= 500 ? UNAVAILABLE : MISCONFIGURED, `The answer was ${response.status}, and not from auth-server's API.`);
}

function headersOf(options: RequestOptions, hasBody: boolean): Record<string, string> {
  const { token, key, visitor, headers } = options;
  if (visitor && !key) throw new AuthServerError(MISCONFIGURED, "The server believes who a visitor is only with an API key.");

  // A user's token that turns out to be missing must not be replaced by the key, which may do far more.
  const bearer = "token" in options ? token : key;
  const all = {
    "content-type": hasBody ? "application/json" : undefined,
    authorization: bearer && `Bearer ${bearer}`,
    "x-auth-key": key,
    "x-auth-client-address": visitor?.address,
    "x-auth-client-agent": printable(visitor?.agent),
    ...headers,
  };
  return Object.fromEntries(Object.entries(all).filter((header): header is [string, string] => Boolean(header[1])));
}
