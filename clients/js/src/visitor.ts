/** A request, or its headers, in the form of any framework. */
export type Incoming = HeadersLike | { headers?: HeadersLike };

type HeadersLike = Pick<Headers, "get"> | Record<string, string | string[] | undefined>;

/** Anyone can send `X-Forwarded-For`, so no IP address is passed on unless one of these says where to find it. */
export interface AddressOptions {
  /** `AUTH_SERVER_ADDRESS_HEADER`: a header that your proxy or platform always sets to the client's IP address. */
  addressHeader?: string;
  /** `AUTH_SERVER_PROXIES`: how many proxies in front of the application each add to `X-Forwarded-For`. */
  proxies?: number;
}

export function headerOf(from: Incoming | undefined, name: string): string | undefined {
  if (!from) return undefined;
  if ("get" in from && typeof from.get === "function") return from.get(name) ?? undefined;
  if ("headers" in from && typeof from.headers === "object") return headerOf(from.headers as HeadersLike, name);

  const value = (from as Record<string, string | string[] | undefined>)[name];
  return Array.isArray(value) ? value.join(", ") : value;
}

export function addressOf(from: Incoming | undefined, options: AddressOptions): string | undefined {
  const environment = globalThis.process?.env ?? {};
  const header = options.addressHeader ?? environment.AUTH_SERVER_ADDRESS_HEADER;
  const proxies = header ? 1 : (options.proxies ?? Number(environment.AUTH_SERVER_PROXIES));
  if (!(proxies >= 1)) return undefined;

  // Counted from the right. What stands further left, the client wrote.
  return headerOf(from, (header || "x-forwarded-for").toLowerCase())?.split(",").at(-proxies)?.trim();
}

/** What is safe to put in a header. */
export const printable = (text = ""): string => text.replace(/[^ -~]/g, "").slice(0, 400);

/** Tells the server whose request this is. */
export function visitorHeaders(from: Incoming | undefined, options: AddressOptions): Record<string, string> {
  if (!from) return {};

  return { "x-auth-client-address": printable(addressOf(from, options)), "x-auth-client-agent": printable(headerOf(from, "user-agent")) };
}
