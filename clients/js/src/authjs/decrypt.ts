// Auth.js's encrypted JWT, for v4 and v5 alike.
import { decodeProtectedHeader, jwtDecrypt } from "jose";
import type { Claims, DecodeParams } from "./shapes.js";

const CIPHERS = ["A256GCM", "A256CBC-HS512"];
const bytesOf = (text: string | Uint8Array) => (typeof text === "string" ? new TextEncoder().encode(text) : new Uint8Array(text));

async function deriveKey(secret: string | Uint8Array, salt: string, info: string, bits: number): Promise<Uint8Array> {
  const material = await crypto.subtle.importKey("raw", bytesOf(secret), "HKDF", false, ["deriveBits"]);
  return new Uint8Array(await crypto.subtle.deriveBits({ name: "HKDF", hash: "SHA-256", salt: bytesOf(salt), info: bytesOf(info) }, material, bits));
}

/** Does what the `decode` of either version does, and throws as they do for a token that is expired or not the application's. */
export async function decrypt({ token, secret, salt = "" }: DecodeParams): Promise<Claims | null> {
  if (!token) return null;

  // v4 and the first betas of v5 share a cipher, so with that one both keys are tried.
  const isGcm = decodeProtectedHeader(token).enc === "A256GCM";
  const [v4, v5] = [`NextAuth.js Generated Encryption Key${salt && ` (${salt})`}`, `Auth.js Generated Encryption Key (${salt})`];

  let failure: unknown = new Error("No secret was given.");
  for (const each of Array.isArray(secret) ? secret : [secret]) {
    for (const info of isGcm ? [v4, v5] : [v5]) {
      try {
        const key = await deriveKey(each, salt, info, isGcm ? 256 : 512);
        return (await jwtDecrypt(token, key, { clockTolerance: 15, keyManagementAlgorithms: ["dir"], contentEncryptionAlgorithms: CIPHERS })).payload;
      } catch (error) {
        failure = error;
      }
    }
  }
  throw failure;
}
