// Odd but legal providers. Each has the part that the provider plays, and what Auth.js and this server are each told about it.
import { subtle } from "node:crypto";
import { client } from "./provider.js";

const person = { sub: "s-1", email: "ada@example.test", name: "Ada", picture: "https://example.test/ada.png" };
const pem = client.keys.privateKey.export({ format: "pem", type: "pkcs8" });
const clientPrivateKey = await subtle.importKey("jwk", client.keys.privateKey.export({ format: "jwk" }), { name: "ECDSA", namedCurve: "P-256" }, false, ["sign"]);
const site = "https://id.example.test";

const openId = (part = {}, authjs = {}, settings = {}) => ({
  part: { claims: person, ...part },
  authjs: { type: "oidc", issuer: site, ...authjs },
  settings: { Issuer: site, ...settings },
});

const oauth = (userinfo, profile, settings = {}, part = {}) => ({
  part: { userinfo, ...part },
  authjs: { type: "oauth", authorization: `${site}/authorize`, token: `${site}/token`, userinfo: `${site}/me`, profile },
  settings: { AuthorizationUrl: `${site}/authorize`, TokenUrl: `${site}/token`, UserInfoUrl: `${site}/me`, ...settings },
});

const authenticatingBy = (method, authjs, settings) =>
  openId({ method }, { client: { token_endpoint_auth_method: method }, ...authjs }, { ClientAuthentication: method, ...settings });

const algorithms = ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA", "Ed25519", "HS256", "HS384", "HS512"];

export const oddities = {
  ...Object.fromEntries(algorithms.map((alg) => [`signs-with-${alg.toLowerCase()}`, openId({ alg })])),
  "signs-with-a-secret-unannounced": openId({ alg: "HS256", advertisedAlg: "RS256" }, { client: { id_token_signed_response_alg: "HS256" } }, { IdTokenAlgorithm: "HS256" }),
  "names-no-key": openId({ kid: undefined }),

  "wants-basic": authenticatingBy("client_secret_basic"),
  "wants-the-secret-in-the-body": authenticatingBy("client_secret_post"),
  "wants-an-assertion-by-secret": authenticatingBy("client_secret_jwt"),
  "wants-an-assertion-by-key": authenticatingBy("private_key_jwt", { token: { clientPrivateKey } }, { PrivateKey: pem.replaceAll("\n", "\\n"), ClientSecret: "" }),
  "has-public-clients": authenticatingBy("none", {}, { ClientSecret: "" }),

  "returns-by-post": openId({}, { authorization: { params: { response_mode: "form_post" } } }, { FormPost: true }),
  "returns-no-nonce": openId({ dropsNonce: true }, {}, { Checks: "state,pkce" }),
  "returns-no-state": openId({ dropsState: true }, {}, { Checks: "pkce,nonce" }),
  "refuses-a-verifier": openId({ refusesVerifier: true, dropsNonce: true }, { checks: ["state"] }, { Checks: "state" }),
  "names-itself-and-adds-fields": openId({ fields: { iss: site, session_state: "x", scope: "openid" } }),
  "has-a-final-slash": openId({ issuerSuffix: "/" }),
  "has-a-query-in-its-endpoint": openId({ authorizationQuery: "?p=policy&response_type=code" }),
  "is-reached-elsewhere-by-browsers": openId({}, { authorization: "https://public.example.test/authorize" }, { AuthorizationUrl: "https://public.example.test/authorize" }),
  "compresses": openId({ gzip: true }),

  ...Object.fromEntries([400, 401, 403, 404, 500].map((userinfo) => [`userinfo-${userinfo}`, openId({ userinfo })])),
  "userinfo-is-a-page": openId({ userinfo: "<html>" }),
  "userinfo-is-a-list": openId({ userinfo: [] }),
  "userinfo-has-another-subject": openId({ userinfo: { sub: "s-2", email: "eve@example.test" } }),
  "userinfo-is-signed": openId({ signsUserinfo: true }),
  "userinfo-has-the-profile": openId({ claims: { sub: "s-1" }, userinfo: person }, { idToken: false }),

  "says-only-the-subject": openId({ claims: { sub: "s-1" }, userinfo: 401 }),
  "says-null": openId({ claims: { sub: "s-1", email: null, name: null, nickname: "ada", picture: null } }),
  "has-several-audiences": openId({ claims: { ...person, aud: ["an-api", client.id], azp: client.id } }),
  "has-another-party": openId({ claims: { ...person, azp: "our-android-client" } }),
  "has-a-fractional-time": openId({ claims: { ...person, exp: 4102444800.5 } }),
  "has-a-clock-that-is-ahead": openId({ claims: { ...person, iat: 4102444800 } }),
  "has-an-odd-subject": openId({ claims: { ...person, sub: "auth0|Zoë/山田 =+" } }),
  "has-odd-tokens": openId({ token: { token_type: "BEARER", expires_in: "3600", ext_expires_in: { a: [1] } } }),
  "has-a-claim-named-by-a-url": openId(
    { claims: { ...person, "https://example.test/staff.id": "e-7" } },
    { profile: (claims) => ({ id: claims["https://example.test/staff.id"], name: claims.name, email: claims.email, image: claims.picture }) },
    { IdClaim: "https://example.test/staff.id" },
  ),

  "nests-its-profile": oauth({ data: { id: "77", name: "Ada" } }, ({ data }) => data, { IdClaim: "data.id", NameClaim: "data.name" }),
  "lists-its-profile": oauth([{ id: 77, emails: [{ value: person.email }] }], ([one]) => ({ id: one.id, email: one.emails[0].value }), { IdClaim: "0.id", EmailClaim: "0.emails.0.value" }),
  "counts-its-users": oauth({ id: 9007199254740991, name: "Ada" }),
  "splits-the-name": oauth({ id: 7, a: "Ada", b: "King" }, ({ id, a, b }) => ({ id, name: `${a} ${b}` }), { NameClaim: "{a} {b}" }),
};

// Auth.js signs these in, trusting TLS or a random id, and we must not.
export const unsafe = {
  "signs-nothing": openId({ alg: "none" }),
  "signs-with-an-unpublished-key": openId({ publishesOtherKey: true }),
  "returns-no-nonce-unannounced": openId({ dropsNonce: true }),
  "returns-no-state-unannounced": openId({ dropsState: true }),
  "gives-no-id": oauth({ name: "Ada" }),
  "loses-the-preferred-id": openId({ userinfo: 503 }, {}, { IdClaim: "employee_id,sub" }),
};

export const rotations = {
  "rotates": openId(),
  "rotates-under-one-name": openId({ kid: "always" }),
  "rotates-without-names": openId({ kid: undefined }),
};
