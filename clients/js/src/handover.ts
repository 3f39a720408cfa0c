import { AuthServerError } from "./errors.js";

/** A sign-in that is under way in the browser. It is plain data: keep it, as a secret, until the callback comes. */
export interface Handover {
  /** Open this in the system's browser. */
  url: string;
  state: string;
  codeVerifier: string;
}

const base64Url = (bytes: Uint8Array): string => btoa(String.fromCharCode(...bytes)).replace(/\+/g, "-").replace(/\//g, "_").replace(/=+$/, "");
const random = (): string => base64Url(crypto.getRandomValues(new Uint8Array(32)));

/** Begins a sign-in that ends in a bearer session. With `provider`, the browser goes straight to that OAuth provider. */
export async function beginHandover({ url, redirectUri, provider }: { url: string; redirectUri: string; provider?: string }): Promise<Handover> {
  const [state, codeVerifier] = [random(), random()];
  const challenge = base64Url(new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(codeVerifier))));
  const query = new URLSearchParams({ redirect_uri: redirectUri, code_challenge: challenge, code_challenge_method: "S256", state, ...(provider && { provider }) });
  return { url: `${url.replace(/\/+$/, "")}/authorize?${query}`, state, codeVerifier };
}

/** Reads the URL that the browser came back with, and gives the request for `exchangeCode`. */
export function readCallback(callback: string, begun: Handover | null | undefined): { code: string; codeVerifier: string } {
  const answer = new URL(callback).searchParams;
  if (!begun || answer.get("state") !== begun.state) throw new AuthServerError("invalid_grant", "This callback belongs to no sign-in that began here.");

  const code = answer.get("code");
  if (!code) throw new AuthServerError("access_denied", "The sign-in was cancelled.");
  return { code, codeVerifier: begun.codeVerifier };
}
