// For each preset, a profile in the shape that Auth.js's provider of the same id reads.
import { SignJWT } from "jose";
import { client } from "./provider.js";

const [email, name, picture] = ["ada@example.test", "Ada King", "https://example.test/ada.png"];
const claims = { sub: "a|1", email, email_verified: true, name, picture };
const hosted = (part) => ({ part: { claims, ...part } });
const selfHosted = (part) => ({ ...hosted(part), options: { issuer: "https://id.example.test/realm" }, settings: { Issuer: "https://id.example.test/realm" } });
const oauth = (userinfo, part) => ({ part: { userinfo, ...part } });

const appleSecret = await new SignJWT({ iss: "TEAM", sub: client.id, aud: "https://appleid.apple.com" })
  .setProtectedHeader({ alg: "ES256", kid: "KEY" }).setIssuedAt().setExpirationTime("1h").sign(client.keys.privateKey);
const appleClaims = { sub: "001.ab.2", email, email_verified: "true" };

export const presets = {
  apple: {
    part: { claims: appleClaims, userinfo: 404, fields: { user: JSON.stringify({ name: { firstName: "Ada", lastName: "King" }, email: "eve@example.test" }) } },
    options: { clientSecret: appleSecret },
    settings: { ClientSecret: "", TeamId: "TEAM", KeyId: "KEY", PrivateKey: client.keys.privateKey.export({ format: "pem", type: "pkcs8" }) },
  },
  atlassian: oauth({ account_id: "5b:1", name, email, picture }),
  auth0: selfHosted(),
  authentik: selfHosted(),
  "azure-ad": hosted(),
  "azure-ad-b2c": selfHosted({ claims: { sub: "b-1", name, emails: [email] } }),
  battlenet: selfHosted({ claims: { sub: "1234", battle_tag: "Ada#1234" } }),
  bitbucket: oauth({ account_id: "5b:1", uuid: "{1}", display_name: name, links: { avatar: { href: picture } } }),
  box: oauth({ id: "11446498", name, login: email, avatar_url: picture }),
  cognito: selfHosted({ claims: { ...claims, email_verified: "true", "cognito:username": "ada" } }),
  coinbase: oauth({ data: { id: "9da7", name, email, avatar_url: picture } }),
  discord: oauth({ id: "80351110224678912", username: "ada", global_name: name, email, verified: true, avatar: "8342" }),
  dropbox: oauth({ account_id: "dbid:AAH4", name: { display_name: name }, email, profile_photo_url: picture }),
  facebook: oauth({ id: "10158", name, email, picture: { data: { url: picture } } }),
  figma: oauth({ id: "1023", handle: name, email, img_url: picture }),
  fusionauth: selfHosted({ claims: { sub: "f-1", email, given_name: "Ada", family_name: "King" } }),
  github: oauth({ id: 583231, login: "ada", name: null, email: null, avatar_url: picture }, { emails: [{ email: "old@example.test" }, { email, primary: true, verified: true }] }),
  gitlab: oauth({ id: 12, username: "ada", name, email, avatar_url: picture }),
  google: hosted(),
  huggingface: hosted(),
  kakao: oauth({ id: 123456789, kakao_account: { email, profile: { nickname: name, profile_image_url: picture } } }),
  keycloak: selfHosted(),
  kinde: selfHosted(),
  line: hosted({ alg: "HS256", advertisedAlg: "ES256" }),
  linkedin: hosted({ refusesVerifier: true, dropsNonce: true }),
  logto: selfHosted({ claims: { sub: "l-1", username: "ada", email, picture } }),
  "microsoft-entra-id": hosted({ userinfo: 401 }),
  naver: oauth({ resultcode: "00", response: { id: "32742776", nickname: name, email, profile_image: picture } }),
  okta: selfHosted(),
  onelogin: selfHosted(),
  patreon: oauth({ data: { id: "3232", attributes: { full_name: name, email, image_url: picture } } }),
  reddit: oauth({ id: "abc12", name: "ada" }),
  salesforce: hosted(),
  slack: hosted(),
  spotify: oauth({ id: "ada", display_name: name, email, images: [{ url: picture }] }),
  strava: oauth({ id: 1234567, firstname: "Ada", lastname: "King", profile: picture }),
  twitch: hosted({ claims: { sub: "713936733", preferred_username: "ada", email, picture }, token: { scope: ["openid", "user:read:email"] } }),
  twitter: oauth({ data: { id: "2244994945", name, username: "ada", profile_image_url: picture } }),
  yandex: oauth({ id: "1000034426", display_name: name, default_email: email, default_avatar_id: "131652443/a-1" }),
  zitadel: selfHosted(),
  zoom: oauth({ id: "KDcuGIm1", first_name: "Ada", last_name: "King", email, pic_url: picture }),
};
