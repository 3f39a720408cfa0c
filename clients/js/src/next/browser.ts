// Makes the requests that the user's browser would make.
import { type ConnectionOptions, exchange, parse, serverUrl, wrongUrl } from "../connection.js";
import { AuthServerError, UNAVAILABLE } from "../errors.js";
import { passedHeaders } from "../forward.js";
import { addressOf } from "../visitor.js";

export function headersFor(incoming: Pick<Headers, "get">, options: ConnectionOptions): Headers {
  const headers = passedHeaders(incoming);
  const address = addressOf(incoming, options);
  if (address) headers.set("x-forwarded-for", address);
  return headers;
}

export async function ask<T>(options: ConnectionOptions, incoming: Pick<Headers, "get">, route: string, cookie: string, form?: URLSearchParams) {
  const sent = headersFor(incoming, options);
  const headers = new Headers({ cookie, "x-auth-return-redirect": "1" });
  for (const name of ["accept-language", "user-agent", "x-forwarded-for", ...(form ? ["origin", "sec-fetch-site"] : [])]) {
    if (sent.has(name)) headers.set(name, sent.get(name) ?? "");
  }

  const init = { method: form ? "POST" : "GET", headers, body: form };
  const [response, text] = await exchange(options, `${serverUrl(options)}/${route}`, init, form !== undefined, (answer) => answer.text());
  const body = parse(text) as T | undefined;

  // A refused form has its reason in its body, whatever the status.
  if (response.ok || (form && body && response.status !== 404)) return { body, cookies: response.headers.getSetCookie() };
  throw response.status < 500 ? wrongUrl(response.status) : new AuthServerError(UNAVAILABLE, `The server at AUTH_SERVER_URL answered ${response.status}.`);
}
