import { cookies, headers } from "next/headers";
import { type NextFetchEvent, type NextRequest, NextResponse } from "next/server";
import { type ConnectionOptions, variable } from "../connection.js";
import { AuthServerError, report } from "../errors.js";
import type { User } from "../users.js";
import { headerOf, type Incoming } from "../visitor.js";
import { ask } from "./browser.js";

type Awaitable<T> = T | Promise<T>;

/** Add the claims of your hooks to this by declaration merging. */
export interface Session {
  user: User;
  expires: string;
}

export type NextAuthRequest = NextRequest & { auth: Session | null };

export interface NextOptions extends ConnectionOptions {
  /** Where middleware sends someone whom `authorized` refuses. The default is the server's sign-in page. */
  pages?: { signIn?: string };
  callbacks?: { authorized?: (params: { request: NextRequest; auth: Session | null }) => Awaitable<boolean | Response | undefined> };
}

interface NodeResponse {
  appendHeader(name: string, value: string): unknown;
}

export interface Auth {
  /** In a server component, a server action or a route handler. */
  (): Promise<Session | null>;
  /** As middleware. */
  (request: NextRequest, event: NextFetchEvent): Promise<Response>;
  /** In an API route of the pages router. */
  (request: Incoming, response: NodeResponse): Promise<Session | null>;
  /** In `getServerSideProps`. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- each form has its own comment
  (context: { req: Incoming; res: NodeResponse }): Promise<Session | null>;
  /** Around middleware or a route handler, which finds the session in `request.auth`. */
  <TContext = never>(
    // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- middleware that returns nothing lets the request go on
    handler: (request: NextAuthRequest, context: TContext) => Awaitable<Response | undefined | null | void>,
  ): (request: NextRequest, context: [TContext] extends [never] ? unknown : TContext) => Promise<Response>;
}

type Inner = (request: NextAuthRequest, context: unknown) => Awaitable<Response | undefined>;

export function authOf(options: NextOptions): Auth {
  async function guard(request: NextRequest, context: unknown, inner?: Inner): Promise<Response> {
    const { session, renewed } = await read(options, request.headers);
    const verdict = options.callbacks?.authorized ? await options.callbacks.authorized({ request, auth: session }) : true;

    const answer = verdict instanceof Response ? verdict
      : inner ? await inner(Object.assign(request, { auth: session }), context)
      : verdict ? undefined
      : toSignIn(request, options);

    const chosen = answer ?? NextResponse.next();
    const response = new Response(chosen.body, chosen);

    // On the server's own routes, a renewal could undo the sign-out or sign-in that the request is for.
    if (!request.nextUrl.pathname.startsWith(`${basePathOf(options)}/`)) {
      const set = response.headers.getSetCookie().map(nameOf);
      for (const cookie of renewed) if (!set.includes(nameOf(cookie))) response.headers.append("set-cookie", cookie);
    }
    return response;
  }

  async function ofNodeRequest(request: Incoming, response?: NodeResponse): Promise<Session | null> {
    const { session, renewed } = await read(options, { get: (name) => headerOf(request, name) ?? null });
    for (const cookie of renewed) response?.appendHeader("set-cookie", cookie);
    return session;
  }

  async function ofCurrentRequest(): Promise<Session | null> {
    // The jar also has what a server action has just set.
    const [incoming, jar] = await Promise.all([headers(), cookies()]);
    return (await read(options, incoming, jar.toString())).session;
  }

  return ((first?: Inner | NextRequest | Incoming | { req: Incoming; res: NodeResponse }, second?: unknown) => {
    if (first === undefined) return ofCurrentRequest();
    if (typeof first === "function") return (request: NextRequest, context: unknown) => guard(request, context, first);
    if (first instanceof Request) return guard(first as NextRequest, second);
    return "req" in first ? ofNodeRequest(first.req as Incoming, first.res as NodeResponse) : ofNodeRequest(first, second as NodeResponse);
  }) as Auth;
}

/** In an outage nobody is signed in, and no cookie changes. */
async function read(options: NextOptions, incoming: Pick<Headers, "get">, cookie = incoming.get("cookie") ?? "") {
  try {
    const { body, cookies: renewed } = cookie ? await ask<Session>(options, incoming, "session", cookie) : { body: undefined, cookies: [] };
    return { session: body?.user ? body : null, renewed };
  } catch (error) {
    if (!(error instanceof AuthServerError)) throw error;

    report(error);
    return { session: null, renewed: [] };
  }
}

function toSignIn({ nextUrl }: NextRequest, options: NextOptions): Response | undefined {
  const base = basePathOf(options);
  const page = options.pages?.signIn ?? `${base}/signin`;
  if (nextUrl.pathname === page) return undefined;

  const url = nextUrl.clone();
  url.pathname = page;
  url.search = new URLSearchParams({ callbackUrl: nextUrl.pathname + nextUrl.search }).toString();
  return NextResponse.redirect(url);
}

const basePathOf = (options: NextOptions): string =>
  (options.url ?? variable("AUTH_SERVER_URL") ?? "/api/auth").replace(/^https?:\/\/[^/]*|\/+$/g, "");

const nameOf = (cookie: string): string => cookie.slice(0, cookie.indexOf("="));
