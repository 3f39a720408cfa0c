// Auth.js's encrypted JWT, for v4 and v5 alike.
import { decodeProtectedHeader, jwtDecrypt } from "jose";
import { variable } from "../connection.js";
import type { Awaitable, Claims, DecodeParams } from "./shapes.js";

export interface OpenOptions {
  secret?: string | string[];
  cookieName?: string;
  salt?: string;
  /** The application's own `jwt.decode`, if it has one. */
  decode?: (params: never) => Awaitable<object | null>;
}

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

/** v5 salts its key with the cookie's name, and v4 with nothing. */
export async function open(text: string, cookieName: string | undefined, options: OpenOptions): Promise<Claims | null> {
  const secret = options.secret ?? ["AUTH_SECRET", "NEXTAUTH_SECRET", "AUTH_SECRET_1", "AUTH_SECRET_2", "AUTH_SECRET_3"].flatMap((name) => variable(name) ?? []);
  if (secret.length === 0) throw new Error("The application's AUTH_SECRET is not set, and no secret was passed.");

  const name = cookieName ?? options.cookieName;
  const salts = options.salt ? [options.salt] : [...(name ? [name] : ["authjs.session-token", "__Secure-authjs.session-token"]), undefined];
  const read = (options.decode ?? decrypt) as (params: DecodeParams) => Awaitable<Claims | null>;

  for (const salt of salts) {
    try {
      const token = await read({ token: text, secret: secret.length === 1 ? (secret[0] as string) : secret, salt });
      if (token) return token;
    } catch {
      // It is another version's, or nobody's.
    }
  }
  return null;
}
