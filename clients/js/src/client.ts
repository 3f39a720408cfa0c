import { AuthServerError, MISCONFIGURED } from "./errors.js";
import { type Operations, routes } from "./generated/operations.js";
import type { SessionView } from "./generated/types.js";
import { type RequestOptions, send } from "./request.js";
import { headerOf, type Incoming } from "./visitor.js";

export interface ClientOptions extends RequestOptions {
  /** Where the server is, with its base path, such as `https://auth.example.com/api/auth`. */
  url: string;
}

export interface Client extends Operations {
  /** The same client with other options, such as one user's token. */
  with(options: RequestOptions): Client;
  /**
   * Asks the server whose cookie or bearer token a request carries. Null means nobody's; an outage throws.
   * Add `setCookie` to your response, so that a renewed session's cookie reaches the browser.
   */
  authenticate(request: Incoming, options?: Pick<RequestOptions, "signal" | "timeout">): Promise<(SessionView & { setCookie: string[] }) | null>;
}

/** A method for each operation of the JSON API. One that fails throws an `AuthServerError`. */
export function createClient({ url, ...defaults }: ClientOptions): Client {
  if (typeof url !== "string") throw new AuthServerError(MISCONFIGURED, "createClient needs the server's url, with its base path.");
  const api = `${url.replace(/\/+$/, "")}/v1`;

  const operations = Object.entries(routes).map(([name, [method, route]]) => [
    name,
    async (request: object = {}, options?: RequestOptions) => {
      const { path, body } = place(method, route, request);
      return (await send(method, `${api}/${path}`, body, { ...defaults, ...options }))[0];
    },
  ]);

  return {
    ...(Object.fromEntries(operations) as Operations),
    with: (options) => createClient({ url, ...defaults, ...options }),
    async authenticate(request, options) {
      const headers = { cookie: headerOf(request, "cookie") ?? "", authorization: headerOf(request, "authorization") ?? "" };
      try {
        const [session, answer] = await send("GET", `${api}/sessions/current`, undefined, { timeout: defaults.timeout, ...options, headers });
        return { ...(session as SessionView), setCookie: answer.getSetCookie() };
      } catch (error) {
        if (error instanceof AuthServerError && error.code === "unauthenticated") return null;
        throw error;
      }
    },
  };
}

/** Every item of a paged list, such as `client.listUsers`. It asks for each further page when that is needed. */
export async function* paged<Request extends { after?: string | null }, Item>(
  list: (request?: Request, options?: RequestOptions) => Promise<{ items: Item[]; next: string | null }>,
  request?: Request,
  options?: RequestOptions,
): AsyncGenerator<Item> {
  let after = request?.after;
  do {
    const page = await list({ ...request, after } as Request, options);
    yield* page.items;
    after = page.next;
  } while (after !== null);
}

/** Puts each member of a request where its route takes it: in the path, the query or the body. */
function place(method: string, route: string, request: object): { path: string; body?: object } {
  const members = new Map<string, unknown>(Object.entries(request));
  const path = route.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = String(members.get(name) ?? "");

    // A URL would resolve these to another route.
    if (/^\.{0,2}$/.test(value)) throw new TypeError(`The request needs "${name}".`);
    members.delete(name);
    return encodeURIComponent(value);
  });
  if (method !== "GET") return { path, body: members.size > 0 ? Object.fromEntries(members) : undefined };

  const query = [...members].flatMap(([name, value]) =>
    value === undefined || value === null ? [] : `${name}=${encodeURIComponent(value instanceof Date ? value.toISOString() : String(value))}`);
  return { path: query.length > 0 ? `${path}?${query.join("&")}` : path };
}
