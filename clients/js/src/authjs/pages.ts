import { serverKey, serverUrl, wrongKey } from "../connection.js";
import { forward, handlersOf, passedHeaders, routeOf } from "../forward.js";
import { addressOf, visitorHeaders } from "../visitor.js";
import { cookiesOf } from "./cookies.js";
import { checkRequest, resolve } from "./current-session.js";
import type { Config, WrapOptions } from "./shapes.js";

// The application's session opens only these. Administrators sign in to the server itself.
const OF_THE_USER = /^(account|forgot-password|reset-password|resend-verification|verify-email|verify-code|confirm-email|language)(\/|$)/;
const OF_ADMINISTRATORS = /^(admin|assets|signin|signout|second-factor|error|callback\/(credentials|passkey)|webauthn-options|v1\/sessions\/passkey\/options)(\/|$)/;

// The server's cookies have the same names as the application's, so they are kept apart in the browser.
const MARK = "auth-server.";
const PREFIX = /^(__Host-|__Secure-)?/;

/**
 * The handlers of one catch-all route, which serves the reset, verification, account and admin pages on the application's origin.
 * The route's path must be the server's base path.
 */
export function accountPages(wrappedConfig: object, options: WrapOptions = {}) {
  return handlersOf(async (request) => {
    const [config, route] = [await resolve(wrappedConfig, request), routeOf(request, options)];
    const elsewhere = applicationPageFor(route, request, config, options);
    if (elsewhere) return new Response(null, { status: 302, headers: { location: elsewhere } });
    if (!OF_THE_USER.test(route) && !OF_ADMINISTRATORS.test(route)) return new Response("There is no such page.", { status: 404 });

    const headers = passedHeaders(request.headers);
    headers.delete("authorization");
    headers.set("cookie", serverCookies(request));

    const address = addressOf(request, options);
    if (OF_THE_USER.test(route)) await vouch(headers, request, config, options);
    else if (address) headers.set("x-forwarded-for", address);

    const response = await forward(request, headers, options);
    if (headers.has("x-auth-application-key") && response.headers.get("content-type")?.includes("problem+json") && [401, 403].includes(response.status)) {
      throw wrongKey();
    }
    return withMarkedCookies(response);
  });
}

async function vouch(headers: Headers, request: Request, config: Config, options: WrapOptions): Promise<void> {
  const verdict = await checkRequest(config, request, options);
  if (verdict.state === "unknown") throw verdict.error;

  // An administrator's own session on the server opens their account pages, which the application's may not.
  if (/session-token/.test(headers.get("cookie") ?? "") && verdict.state === "ended") return;

  for (const [name, value] of Object.entries(visitorHeaders(request, options))) headers.set(name, value);
  headers.set("x-auth-application-key", serverKey(options));
  if (verdict.state === "live") headers.set("x-auth-session-handle", verdict.handle);
}

/** Signing in and out stays the application's, except on the way to the admin pages. */
function applicationPageFor(route: string, request: Request, config: Config, options: WrapOptions): string | undefined {
  if (request.method !== "GET") return undefined;

  const base = new URL(serverUrl(options)).pathname;
  const authJs = config.basePath ?? "/api/auth";
  const callbackUrl = new URL(request.url).searchParams.get("callbackUrl");
  if (route === "") return `${base}/account`;
  if (route === "signout" && !/session-token/.test(serverCookies(request))) return `${authJs}/signout`;
  if (route !== "signin" || callbackUrl?.includes(`${base}/admin`)) return undefined;

  const page = config.pages?.signIn ?? `${authJs}/signin`;
  return callbackUrl ? `${page}${page.includes("?") ? "&" : "?"}${new URLSearchParams({ callbackUrl })}` : page;
}

function serverCookies(request: Request): string {
  const ours = cookiesOf(request).filter(([name]) => name.replace(PREFIX, "").startsWith(MARK));
  return ours.map(([name, value]) => `${name.replace(MARK, "")}=${value}`).join("; ");
}

function withMarkedCookies(response: Response): Response {
  const cookies = response.headers.getSetCookie();
  response.headers.delete("set-cookie");
  for (const cookie of cookies) response.headers.append("set-cookie", cookie.replace(PREFIX, `$1${MARK}`));
  return response;
}
