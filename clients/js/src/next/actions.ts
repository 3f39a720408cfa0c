import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { NextResponse } from "next/server";
import { type ConnectionOptions, serverUrl } from "../connection.js";
import { AuthServerError, report } from "../errors.js";
import { ask } from "./browser.js";
import { AuthError, CredentialsSignin } from "./errors.js";

export type SignInOptions = FormData | ({ redirectTo?: string; redirect?: boolean } & Record<string, unknown>);

export async function signIn(
  options: ConnectionOptions, provider?: string, given: SignInOptions = {}, authorizationParams?: string[][] | Record<string, string> | string | URLSearchParams,
): Promise<string> {
  const { redirect: redirects = true, redirectTo, ...fields } = given instanceof FormData ? Object.fromEntries(given) : given;
  const incoming = await headers();
  const callbackUrl = withoutError(redirectTo?.toString() ?? incoming.get("referer") ?? "/");

  const url = await asAuthErrors(async () => {
    const { body: providers } = provider ? await ask<Record<string, { type: string }>>(options, incoming, "providers", "") : { body: undefined };
    const type = provider && providers?.[provider]?.type;
    if (!type) return `${new URL(serverUrl(options)).pathname.replace(/\/$/, "")}/signin?${new URLSearchParams({ callbackUrl })}`;

    const route = `${type === "credentials" ? "callback" : "signin"}/${encodeURIComponent(provider)}?${new URLSearchParams(authorizationParams)}`;
    return post(options, route, { ...fields, callbackUrl });
  });
  return redirects && redirects !== "false" ? redirect(url) : url;
}

export async function signOut(options: ConnectionOptions, given: { redirectTo?: string; redirect?: boolean } = {}): Promise<{ redirect: string }> {
  const callbackUrl = withoutError(given.redirectTo ?? (await headers()).get("referer") ?? "/");
  const url = await asAuthErrors(() => post(options, "signout", { callbackUrl }));
  return given.redirect === false ? { redirect: url } : redirect(url);
}

async function post(options: ConnectionOptions, route: string, fields: Record<string, unknown>): Promise<string> {
  const [incoming, jar] = await Promise.all([headers(), cookies()]);

  async function send<T>(to: string, form?: URLSearchParams) {
    const cookie = jar.getAll().map(({ name, value }) => `${name}=${encodeURIComponent(value)}`).join("; ");
    const answer = await ask<T>(options, incoming, to, cookie, form);
    const set = new NextResponse(null, { headers: answer.cookies.map((line) => ["set-cookie", line] as [string, string]) });
    for (const each of set.cookies.getAll()) jar.set(each);
    return answer.body;
  }

  const csrfToken = (await send<{ csrfToken: string }>("csrf"))?.csrfToken ?? "";
  const texts = Object.entries(fields).filter(([, value]) => value !== undefined && value !== null).map(([name, value]) => [name, String(value)]);
  const answer = await send<{ url?: string }>(route, new URLSearchParams({ ...Object.fromEntries(texts), csrfToken }));
  if (!answer?.url) throw new AuthError("Configuration");

  const { searchParams } = new URL(answer.url);
  const [type, code] = [searchParams.get("error"), searchParams.get("code")];
  if (!type || !code) return answer.url;
  throw type === "CredentialsSignin" ? new CredentialsSignin(code) : new AuthError(type, code);
}

/** The page to return to is often the sign-in page, where the error of an earlier try would make a success look like a failure. */
function withoutError(url: string): string {
  if (!/[?&]error=/.test(url)) return url;
  return url.replace(/(?<=[?&])(error|code)=[^&#]*&?/g, "").replace(/[?&]($|#)/, "$1");
}

async function asAuthErrors(work: () => Promise<string>): Promise<string> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof AuthServerError)) throw error;

    report(error);
    throw new AuthError("Configuration", error.code);
  }
}
