import { AuthServerError, MISCONFIGURED } from "./errors.js";
import type { UserView } from "./generated/types.js";
import { headerOf, type Incoming } from "./visitor.js";

export interface Webhook {
  /** The same each time that an event is repeated. */
  id: string;
  /** Such as `user.created`. */
  type: string;
  timestamp: string;
  data: { user: UserView; [member: string]: unknown };
}

const TOLERANCE_SECONDS = 300;

/** Checks a signed post from the server, and parses it. It throws `invalid_webhook` for one that is forged, altered or over five minutes old. */
export async function verifyWebhook(secret: string, request: Incoming, rawBody: string): Promise<Webhook> {
  const keyBytes = secret?.startsWith("whsec_") ? decode(secret.slice("whsec_".length)) : undefined;
  if (!keyBytes || keyBytes.length < 24) throw new AuthServerError(MISCONFIGURED, "The secret must be the server's, which begins with whsec_.");

  const [id, timestamp, signatures] = ["id", "timestamp", "signature"].map((name) => headerOf(request, `webhook-${name}`) ?? "") as [string, string, string];
  if (Math.abs(Date.now() / 1000 - Number(timestamp)) <= TOLERANCE_SECONDS) {
    const key = await crypto.subtle.importKey("raw", keyBytes, { name: "HMAC", hash: "SHA-256" }, false, ["verify"]);
    const signed = new TextEncoder().encode(`${id}.${timestamp}.${rawBody}`);
    for (const entry of signatures.split(" ", 8)) {
      const signature = entry.startsWith("v1,") ? decode(entry.slice(3)) : undefined;
      if (signature && (await crypto.subtle.verify("HMAC", key, signature, signed))) return { ...(JSON.parse(rawBody) as Webhook), id };
    }
  }
  throw new AuthServerError("invalid_webhook", "This webhook's signature is wrong, or it is over five minutes old.");
}

function decode(base64: string): Uint8Array<ArrayBuffer> | undefined {
  try {
    return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}
