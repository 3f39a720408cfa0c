// One provider that plays whichever part a scenario gives it, and notes what each client asked of it.
// The first segment of a path is the host that the client meant to call.
import { createHash, generateKeyPairSync, randomUUID } from "node:crypto";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { jwtVerify, SignJWT, UnsecuredJWT } from "jose";

export const client = {
  id: "our-client",
  secret: "s3cret: with+signs/%=(and more than 256 bits of it, for HMAC with SHA-512)",
  keys: generateKeyPairSync("ec", { namedCurve: "P-256" }),
};

const rsa = [0, 1, 2, 3].map(() => generateKeyPairSync("rsa", { modulusLength: 2048 }));
const curves = { ES256: "P-256", ES384: "P-384", ES512: "P-521" };
const bytes = (value) => new TextEncoder().encode(value);
const formDecode = (value) => decodeURIComponent(value.replaceAll("+", " "));

export class Provider {
  asked = {};
  keyFetches = 0;
  generation = 0;
  #grants = new Map();

  constructor(origin, part) {
    this.origin = origin;
    this.part = { alg: "RS256", claims: { sub: "s-1" }, ...part };
    const { alg } = this.part;
    this.ownKeys = alg.startsWith("Ed") ? generateKeyPairSync("ed25519") : curves[alg] && generateKeyPairSync("ec", { namedCurve: curves[alg] });
  }

  get keys() {
    return this.ownKeys ?? rsa[this.generation];
  }

  get kid() {
    return "kid" in this.part ? this.part.kid : `key-${this.generation}`;
  }

  async answer(request, response, url) {
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    const [query, place] = [Object.fromEntries(url.searchParams), `https:/${url.pathname}`];
    const body = url.pathname.endsWith("/.well-known/openid-configuration") ? this.#discovery(place, query)
      : url.pathname.endsWith("/jwks") ? this.#keySet()
      : query.response_type ? this.#authorize(place, query)
      : form.grant_type ? await this.#token(place, form, request.headers.authorization)
      : await this.#profile(place, query, request);

    const [status, content] = typeof body === "number" ? [body, "{}"] : [200, typeof body === "string" ? body : JSON.stringify(body)];
    const isZipped = this.part.gzip && request.headers["accept-encoding"]?.includes("gzip");
    response.writeHead(status, { "Content-Type": content.startsWith("ey") ? "application/jwt" : "application/json", ...(isZipped && { "Content-Encoding": "gzip" }) });
    response.end(isZipped ? gzipSync(content) : content);
  }

  #discovery(place, query) {
    this.issuer = place.replace("/.well-known/openid-configuration", "") + (this.part.issuerSuffix ?? "");
    this.asked.discovery = { place, query };
    const base = this.issuer.replace("https:/", this.origin).replace(/\/$/, "");
    return {
      issuer: this.issuer,
      authorization_endpoint: `${base}/authorize${this.part.authorizationQuery ?? ""}`,
      token_endpoint: `${base}/oauth2/token`,
      userinfo_endpoint: `${base}/userinfo`,
      jwks_uri: `${base}/jwks`,
      id_token_signing_alg_values_supported: [this.part.advertisedAlg ?? this.part.alg],
      code_challenge_methods_supported: ["S256"],
    };
  }

  #keySet() {
    this.keyFetches++;
    const key = { ...(this.part.publishesOtherKey ? rsa[3] : this.keys).publicKey.export({ format: "jwk" }), kid: this.kid };
    return { keys: [{ kty: "AKP", kid: "of-a-type-to-come" }, { ...rsa[3].publicKey.export({ format: "jwk" }), kid: "decoy" }, key] };
  }

  // The browser's way back, which the client under test then takes.
  #authorize(place, query) {
    const code = randomUUID();
    this.asked.authorization = { place, query };
    this.#grants.set(code, query);
    const state = this.part.dropsState ? undefined : query.state;
    return { byPost: query.response_mode === "form_post", url: query.redirect_uri, fields: { code, state, ...this.part.fields } };
  }

  async #token(place, form, authorization) {
    const [grant, method] = [this.#grants.get(form.code), await this.#methodOf(form, authorization)];
    this.asked.token = { place, method, fields: Object.keys(form).sort() };
    const challenge = form.code_verifier && createHash("sha256").update(form.code_verifier).digest("base64url");
    if (!method || (this.part.method ?? method) !== method) return 401;
    if (!this.#grants.delete(form.code) || grant.redirect_uri !== form.redirect_uri || grant.code_challenge !== challenge) return 400;
    if (this.part.refusesVerifier && challenge) return 400;

    const id_token = this.issuer && (await this.#idToken(this.part.dropsNonce ? undefined : grant.nonce));
    return { access_token: "access", token_type: "Bearer", expires_in: 3600, id_token, ...this.part.token };
  }

  async #methodOf(form, authorization) {
    if (authorization) {
      const [id, secret] = atob(authorization.replace("Basic ", "")).split(":").map(formDecode);
      return id === client.id && secret === client.secret && "client_secret_basic";
    }
    const holds = (jwt, key, issuer) =>
      jwtVerify(jwt, key, { issuer, subject: client.id, audience: this.issuer, requiredClaims: ["exp", "iat"] }).catch(() => false);

    if (form.client_id !== client.id) return false;
    if (form.client_secret === client.secret) return "client_secret_post";
    if (form.client_secret) return (await holds(form.client_secret, client.keys.publicKey, "TEAM")).protectedHeader?.kid === "KEY" && "client_secret_post";
    if (!form.client_assertion) return "none";
    if (await holds(form.client_assertion, bytes(client.secret), client.id)) return "client_secret_jwt";
    return (await holds(form.client_assertion, client.keys.publicKey, client.id)) && "private_key_jwt";
  }

  #idToken(nonce) {
    const now = Math.floor(Date.now() / 1000);
    const { alg, claims } = this.part;
    const payload = { iss: this.issuer, aud: client.id, iat: now, exp: now + 600, nonce, ...claims };
    if (alg === "none") return new UnsecuredJWT(payload).encode();
    return new SignJWT(payload).setProtectedHeader({ alg, kid: this.kid }).sign(alg.startsWith("HS") ? bytes(client.secret) : this.keys.privateKey);
  }

  #profile(place, query, request) {
    if (request.headers.authorization !== "Bearer access") return 401;
    if (place.endsWith("/emails")) return this.part.emails ?? 404;
    if (place.includes("/photos/")) return 404;

    this.asked.profile = { place, query, verb: request.method };
    const profile = this.part.userinfo ?? this.part.claims;
    return this.part.signsUserinfo ? new SignJWT(profile).setProtectedHeader({ alg: "RS256" }).sign(this.keys.privateKey) : profile;
  }
}
