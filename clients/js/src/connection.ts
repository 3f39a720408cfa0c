import { type AddressOptions, type Incoming, visitorHeaders } from "./visitor.js";
import { AuthServerError, MISCONFIGURED, type Problem, refusalOf, UNAVAILABLE } from "./errors.js";

/** Each option stands in for an environment variable, which is read when a request comes. */
export interface ConnectionOptions extends AddressOptions {
  /** `AUTH_SERVER_URL`: where the server listens, with its base path. */
  url?: string;
  /** `AUTH_SERVER_KEY`: a key with the scope `application`. */
  key?: string;
  /** `AUTH_SERVER_TIMEOUT`: the milliseconds that a session check may take. The default is 3000. */
  timeout?: number;
}

interface Call {
  method?: string;
  body?: object;
  /** The end user's request. */
  from?: Incoming;
  /** For a call that may wait for a hash, or for other guesses to end. */
  slow?: boolean;
}

const SLOW_MS = 25_000;
const URL_ADVICE = "Set it to where auth-server listens, with its base path, such as http://localhost:5080/api/auth.";
const KEY_ADVICE = "Make one in the server's folder with: auth-server api-keys create NAME --scope application";

export const variable = (name: string): string | undefined => globalThis.process?.env[name]?.trim() || undefined;

/** The server's base URL, without a closing slash. */
export function serverUrl(options: ConnectionOptions): string {
  const url = options.url ?? variable("AUTH_SERVER_URL");
  if (!url) throw new AuthServerError(MISCONFIGURED, `AUTH_SERVER_URL is not set. ${URL_ADVICE}`);
  if (!/^https?:\/\/[^\s@/?#]+(\/[^\s?#]*)?$/.test(url)) throw new AuthServerError(MISCONFIGURED, `AUTH_SERVER_URL is not an http or https URL. ${URL_ADVICE}`);
  return url.replace(/\/+$/, "");
}

export function serverKey(options: ConnectionOptions): string {
  const key = options.key ?? variable("AUTH_SERVER_KEY");
  if (!key) throw new AuthServerError(MISCONFIGURED, `AUTH_SERVER_KEY is not set. ${KEY_ADVICE}`);

  // fetch would quote a malformed header in its error.
  if (!/^key\.[\w.-]+$/.test(key)) throw wrongKey();
  return key;
}

export const wrongKey = (): AuthServerError =>
  new AuthServerError(MISCONFIGURED, `AUTH_SERVER_KEY is not a working application key of this server. ${KEY_ADVICE}`);

export const wrongUrl = (status: number): AuthServerError =>
  new AuthServerError(MISCONFIGURED, `AUTH_SERVER_URL does not lead to auth-server's API: the answer was ${status}. ${URL_ADVICE}`);

/** Makes one request and reads its whole answer, within the time limit. The runtime's fetch keeps the connection open. */
export async function exchange<T>(
  options: ConnectionOptions, url: string, init: RequestInit, slow: boolean, read: (response: Response) => Promise<T>,
): Promise<[Response, T]> {
  const limit = (options.timeout ?? Number(variable("AUTH_SERVER_TIMEOUT"))) || 3000;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), slow ? Math.max(limit, SLOW_MS) : limit);
  try {
    const response = await fetch(url, { ...init, cache: "no-store", redirect: "manual", signal: controller.signal });
    return [response, await read(response)];
  } catch {
    throw new AuthServerError(UNAVAILABLE, `The server at AUTH_SERVER_URL ${controller.signal.aborted ? "did not answer in time" : "cannot be reached"}.`);
  } finally {
    clearTimeout(timer);
  }
}

/** Calls a route under `v1/application`. */
export async function call<T = void>(options: ConnectionOptions, route: string, { method = "POST", body, from, slow = false }: Call): Promise<T> {
  const url = `${serverUrl(options)}/v1/application/${route}`;
  const headers = { authorization: `Bearer ${serverKey(options)}`, "content-type": "application/json", ...visitorHeaders(from, options) };
  const [response, text] = await exchange(options, url, { method, headers, body: body && JSON.stringify(body) }, slow, (answer) => answer.text());

  const json = parse(text);
  if (response.status === 204 || (response.ok && json)) return json as T;
  throw failureOf(response, json ?? {});
}

export function parse(text: string): object | undefined {
  try {
    const json: unknown = JSON.parse(text);
    return typeof json === "object" && json !== null ? json : undefined;
  } catch {
    return undefined;
  }
}

function failureOf(response: Response, problem: Problem): AuthServerError {
  const [{ status }, { code }] = [response, problem];
  if (status >= 500) return new AuthServerError(UNAVAILABLE, `The server at AUTH_SERVER_URL answered ${status}${code ? ` (${code})` : ""}.`);
  if (code === "unauthenticated" || code === "wrong_scope") return wrongKey();
  if (typeof code !== "string" || code === "not_found" || code === "method_not_allowed") return wrongUrl(status);
  return refusalOf(response, problem);
}
