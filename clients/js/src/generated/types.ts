// Written by scripts/generate-clients from docs/openapi.json. Do not edit it.
import type { Fields } from "../fields.js";

export type KnownErrorCode =
  | "access_denied"
  | "access_tokens_disabled"
  | "account_not_found"
  | "account_not_linked"
  | "api_key_not_found"
  | "body_too_large"
  | "captcha_failed"
  | "captcha_required"
  | "captcha_unavailable"
  | "conflict"
  | "contract_wallet_unsupported"
  | "cross_site_request"
  | "email_codes_disabled"
  | "email_domain_not_allowed"
  | "email_not_verified"
  | "email_required"
  | "email_taken"
  | "forbidden"
  | "hook_failed"
  | "id_taken"
  | "internal_error"
  | "invalid_challenge"
  | "invalid_code"
  | "invalid_credentials"
  | "invalid_email_code"
  | "invalid_grant"
  | "invalid_message"
  | "invalid_nonce"
  | "invalid_passkey"
  | "invalid_signature"
  | "invalid_token"
  | "invitation_not_found"
  | "invitations_disabled"
  | "last_admin"
  | "last_sign_in_method"
  | "login_required"
  | "magic_link_disabled"
  | "mailbox_already_used"
  | "malformed_body"
  | "managed_elsewhere"
  | "message_expired"
  | "passkey_not_found"
  | "passkeys_disabled"
  | "password_required"
  | "provider_failed"
  | "provider_unavailable"
  | "reauthentication_required"
  | "registration_disabled"
  | "repeated_field"
  | "second_factor_compulsory"
  | "second_factor_enrolment_required"
  | "second_factor_not_enrolled"
  | "second_factor_required"
  | "server_busy"
  | "service_unavailable"
  | "session_not_found"
  | "token_expired"
  | "too_many_passkeys"
  | "too_many_requests"
  | "too_many_roles"
  | "unauthenticated"
  | "unknown_parameter"
  | "unknown_provider"
  | "unsupported_media_type"
  | "user_banned"
  | "user_not_found"
  | "username_taken"
  | "validation_failed"
  | "verified_email_required"
  | "wrong_chain"
  | "wrong_domain"
  | "wrong_password"
  | "wrong_scope";

export interface AddedEmailFactor {
  recoveryCodes: string[] | null;
}

/** A key that has just been enrolled. */
export interface AddedPasskey {
  passkey: PasskeyView;
  /** Given with a user's first second factor. */
  recoveryCodes: string[] | null;
}

/** An API key, without its secret. */
export interface ApiKeyView {
  id: string;
  name: string;
  createdAt: string;
  /** The id of the administrator who made the key. Null for the command line. */
  createdBy?: string | null;
  /** Null for an administrator's key. */
  scope?: string | null;
  expiresAt?: string | null;
  /** Right to within a minute. */
  lastUsedAt?: string | null;
  /** The key does not work, because its maker is banned. */
  suspended?: boolean;
  /** The key works, although its maker is deleted or no longer an administrator. */
  orphaned?: boolean;
}

/** Has no foreign key, so that the record of a user outlives the user. */
export interface AuditEntry {
  id?: number;
  at: string;
  type: string;
  userId?: string | null;
  /** A user's id, `key:` and an API key's id, or `cli`. Null for a visitor. */
  actor?: string | null;
  address?: string | null;
  detail?: string | null;
}

/** What can answer a challenge. */
export interface ChallengeView {
  totp: boolean;
  securityKey: boolean;
  /** The user has no second factor but a passkey, which answers in the place of a security key. */
  passkey?: boolean;
  /** A code can be mailed for this sign-in. Left out if not. */
  emailCode?: boolean;
  /** The user has nothing to show, and must set up an authenticator app. */
  mustEnrol?: boolean;
}

/** An input on the sign-in page. */
export interface CredentialField {
  name?: string;
  label?: string | null;
  type?: string;
  placeholder?: string | null;
  value?: string | null;
  optional?: boolean;
  /** Further HTML attributes, such as `autocomplete`. */
  attributes?: Record<string, string> | null;
}

export interface EmailCodeRequest {
  request: string;
  expiresAt: string;
}

export interface InvitationView {
  id: string;
  email: string;
  roles: string[];
  invitedBy: string | null;
  expiresAt: string;
}

export interface Invitee {
  email: string;
}

export interface IssuedToken {
  accessToken: string;
  expires: string;
}

export interface LanguageList {
  current: string;
  offered: string[];
}

/** A user's identity at a provider, without its tokens. */
export interface LinkedAccount {
  id: string;
  provider: string;
  providerAccountId: string;
  type: string;
}

/** A user as administrators see them. */
export interface ManagedUser {
  id: string;
  email: string | null;
  emailVerified: string | null;
  username: string | null;
  name: string | null;
  image: string | null;
  roles: string[];
  createdAt: string;
  bannedAt: string | null;
  banReason: string | null;
  /** The email address that an application gave for a user who has no login here. */
  contactEmail?: string | null;
  /** The fields that the server's settings declare. */
  fields?: Fields;
  /** Null until they first sign in here. */
  lastSignInAt?: string | null;
}

/** An API key that has just been made. */
export interface NewApiKey {
  id: string;
  name: string;
  /** Shown this once. Only its hash is stored. */
  key: string;
}

/** An entry of the audit log, as its user may see it. */
export interface OwnActivity {
  at: string;
  type: string;
  byAdministrator: boolean;
  address: string | null;
  detail: string | null;
}

export interface OwnData {
  user: UserView;
  createdAt: string;
  lastSignInAt: string | null;
  language: string | null;
  storedFields: Fields;
  methods: SignInMethods;
  sessions: SessionSummary[];
  activity: OwnActivity[];
}

/** A WebAuthn ceremony that waits for the browser's answer. */
export interface PasskeyCeremony {
  /** Send this back with the browser's answer. */
  ceremony: string;
  /** For `parseCreationOptionsFromJSON` or `parseRequestOptionsFromJSON`. */
  options: unknown;
}

/** A passkey or a security key in a list. */
export interface PasskeyView {
  id: string;
  name: string;
  secondFactor: boolean;
  createdAt: string;
  lastUsedAt: string | null;
}

/** New recovery codes, which are shown this once. */
export interface RecoveryCodeList {
  recoveryCodes: string[];
}

/** A finished sign-in, with the session's token. */
export interface SessionStarted {
  token: string;
  expires: string;
  user: UserView;
  /** Set when this sign-in first proved the address, and so removed the earlier password, passkeys, links and sessions. */
  reclaimed?: boolean;
  /** Set when this sign-in enrolled a compulsory second factor. */
  recoveryCodes?: string[] | null;
}

/** A session in a list of devices. */
export interface SessionSummary {
  id: string;
  current: boolean;
  device: string;
  address: string | null;
  method: string;
  createdAt: string;
  /** For any other than the current session, its last renewal: a check that renews nothing writes nothing. */
  lastUsedAt: string;
  expires: string;
}

/** A session as its client sees it. */
export interface SessionView {
  user: UserView;
  expires: string;
}

/** The sign-ins of one day. */
export interface SignInDay {
  day: string;
  succeeded: number;
  failed: number;
}

/** What one user can sign in with. */
export interface SignInMethods {
  password: boolean;
  totp: boolean;
  recoveryCodes: number;
  passkeys: PasskeyView[];
  accounts: LinkedAccount[];
  /** The provider that alone may sign this user in, if there is one. */
  managedBy: string | null;
  /** The user has chosen emailed codes as a second factor. Left out if not. */
  emailCode?: boolean;
  hasSecondFactor?: boolean;
}

/** A way to sign in, as Auth.js clients and the sign-in page list it. */
export interface SignInProvider {
  id: string;
  name: string;
  /** One of the constants here, which are Auth.js's. */
  type: string;
  fields?: CredentialField[];
}

/** One page of a list. Paging is by key, so a late page costs no more than the first. */
export interface SliceOfAuditEntry {
  items: AuditEntry[];
  /** Pass it as `after` for the following page. Null on the last. */
  next: string | null;
}

/** One page of a list. Paging is by key, so a late page costs no more than the first. */
export interface SliceOfInvitationView {
  items: InvitationView[];
  /** Pass it as `after` for the following page. Null on the last. */
  next: string | null;
}

/** One page of a list. Paging is by key, so a late page costs no more than the first. */
export interface SliceOfManagedUser {
  items: ManagedUser[];
  /** Pass it as `after` for the following page. Null on the last. */
  next: string | null;
}

/** A secret for an authenticator app, and the URI for its QR code. */
export interface TotpEnrolment {
  secret: string;
  uri: string;
}

/** All that an administrator sees of one user. */
export interface UserDetail {
  user: ManagedUser;
  methods: SignInMethods;
  sessions: SessionSummary[];
  /** Set while wrong passwords or codes hold the user's sign-ins back. */
  throttledUntil: string | null;
  /** The names of the API keys that the user made, which outlive their role and their account. */
  apiKeys?: string[];
}

/** Exactly the fields of a user that leave the server. */
export interface UserView {
  id: string;
  email: string | null;
  emailVerified: string | null;
  username: string | null;
  name: string | null;
  image: string | null;
  roles: string[];
  /** The fields that the server's settings declare. */
  fields?: Fields;
}

/** A nonce that works once, and a message around it if one was asked for. */
export interface WalletNonce {
  nonce: string;
  message: string | null;
}

export interface RegisterUserRequest {
  password: string;
  email?: string | null;
  username?: string | null;
  name?: string | null;
  /** The fields that the server's settings declare. */
  fields?: Fields;
  /** The application's own page for the mailed link. It must be listed in the settings. */
  linkTo?: string | null;
  /** The token of a solved CAPTCHA, if the server asks for one. */
  captcha?: string | null;
}

export interface SignInWithCredentialsRequest {
  /** An email address or a username. */
  login: string;
  password: string;
  /** A second factor's code, for clients that cannot take a second step. */
  code?: string | null;
  remember?: boolean;
  /** The token of a solved CAPTCHA, if the server asks for one. */
  captcha?: string | null;
}

export interface UpdateMeRequest {
  /** A new username changes how the user signs in, so it needs this or a recent sign-in. */
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
  name?: string | null;
  image?: string | null;
  username?: string | null;
  /** The fields that the server's settings declare. */
  fields?: Fields;
}

export interface DeleteMeRequest {
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface ChangePasswordRequest {
  newPassword: string;
  /** A user who has no password yet needs a recent sign-in instead. */
  currentPassword?: string | null;
  endOtherSessions?: boolean;
}

export interface RequestEmailChangeRequest {
  newEmail: string;
  /** The application's own page for the mailed link. It must be listed in the settings. */
  linkTo?: string | null;
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface EndMySessionsRequest {
  includeCurrent?: boolean;
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface EndMySessionRequest {
  id: string;
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface RequestEmailVerificationRequest {
  email: string;
  /** The application's own page for the mailed link. It must be listed in the settings. */
  linkTo?: string | null;
  /** The token of a solved CAPTCHA, if the server asks for one. */
  captcha?: string | null;
}

export interface CompleteEmailVerificationRequest {
  token: string;
}

export interface DisownRegistrationRequest {
  token: string;
}

export interface CompleteEmailChangeRequest {
  token: string;
}

export interface RequestPasswordResetRequest {
  email: string;
  /** The application's own page for the mailed link. It must be listed in the settings. */
  linkTo?: string | null;
  /** The token of a solved CAPTCHA, if the server asks for one. */
  captcha?: string | null;
}

export interface CompletePasswordResetRequest {
  token: string;
  newPassword: string;
}

export interface SignInWithProviderRequest {
  provider: string;
  fields: Record<string, string>;
  code?: string | null;
  remember?: boolean;
  /** The token of a solved CAPTCHA, if the server asks for one. */
  captcha?: string | null;
}

export interface CompleteSecondFactorRequest {
  challenge: string;
  /** From an authenticator app, or a recovery code. */
  code: string;
}

export interface InspectChallengeRequest {
  challenge: string;
}

export interface BeginCompulsoryTotpRequest {
  challenge: string;
}

export interface BeginTotpRequest {
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface RemoveTotpRequest {
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface ConfirmTotpRequest {
  code: string;
}

export interface ReplaceRecoveryCodesRequest {
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface UnlinkAccountRequest {
  id: string;
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface SignInWithPasskeyRequest {
  ceremony: string;
  credential: unknown;
  remember?: boolean;
}

export interface BeginSecurityKeyRequest {
  challenge: string;
}

export interface CompleteSecurityKeyRequest {
  challenge: string;
  ceremony: string;
  credential: unknown;
}

export interface BeginPasskeyEnrolmentRequest {
  /** True for a security key, which is asked for after every other way of signing in. */
  secondFactor?: boolean;
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface AddPasskeyRequest {
  ceremony: string;
  credential: unknown;
  name?: string | null;
}

export interface RenamePasskeyRequest {
  id: string;
  name: string;
}

export interface RemovePasskeyRequest {
  id: string;
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface IssueWalletNonceRequest {
  /** If given, the answer also holds a whole message for that wallet to sign. The nonce is not tied to it. */
  address?: string | null;
  chainId?: number;
}

export interface SignInWithEthereumRequest {
  /** The signed text, or the JSON of the siwe library's message object. */
  message: string;
  signature: string;
  code?: string | null;
  remember?: boolean;
}

export interface RequestMagicLinkRequest {
  email: string;
  /** Where the link leads after signing in. It is judged when the link is followed. */
  callbackUrl?: string | null;
  /** The application's own page for the mailed link. It must be listed in the settings. */
  linkTo?: string | null;
  /** The token of a solved CAPTCHA, if the server asks for one. */
  captcha?: string | null;
}

export interface SignInWithMagicLinkRequest {
  token: string;
  code?: string | null;
  remember?: boolean;
}

export interface RequestSignInCodeRequest {
  email: string;
  captcha?: string | null;
}

export interface SignInWithEmailCodeRequest {
  request: string;
  emailCode: string;
  code?: string | null;
  remember?: boolean;
}

export interface RequestVerificationCodeRequest {
  email: string;
  captcha?: string | null;
}

export interface VerifyEmailWithCodeRequest {
  request: string;
  emailCode: string;
}

export interface AddEmailFactorRequest {
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface RemoveEmailFactorRequest {
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface MailSecondFactorCodeRequest {
  challenge: string;
}

export interface CompleteEmailFactorRequest {
  challenge: string;
  emailCode: string;
}

export interface ListInvitationsRequest {
  after?: string | null;
  limit?: number;
}

export interface InviteUserRequest {
  email: string;
  roles?: string[] | null;
  language?: string | null;
  linkTo?: string | null;
}

export interface RevokeInvitationRequest {
  id: string;
}

export interface InspectInvitationRequest {
  token: string;
}

export interface AcceptInvitationRequest {
  token: string;
  password: string;
  username?: string | null;
  name?: string | null;
  /** The fields that the server's settings declare. */
  fields?: Fields;
}

export interface ChooseLanguageRequest {
  language?: string | null;
}

export interface DownloadMyDataRequest {
  currentPassword?: string | null;
  /** Goes with the password, if the user has a second factor. */
  code?: string | null;
}

export interface ListUsersRequest {
  /** The start of an address or a username, or a whole id. */
  search?: string | null;
  after?: string | null;
  limit?: number;
  /** Any part of a name, an email address or a username. */
  contains?: string | null;
  role?: string | null;
  banned?: boolean | null;
  /** Whether they have an email address that is not verified. */
  unverified?: boolean | null;
  secondFactor?: boolean | null;
}

export interface CreateUserRequest {
  email?: string | null;
  username?: string | null;
  name?: string | null;
  /** Without one, the user comes in by a reset or a mailed link. */
  password?: string | null;
  roles?: string[] | null;
  /** The administrator vouches for the address, unless this says otherwise. */
  emailVerified?: boolean;
  /** The fields that the server's settings declare. */
  fields?: Fields;
}

export interface GetUserRequest {
  id: string;
}

export interface EditUserRequest {
  id: string;
  email?: string | null;
  /** True vouches for the address. A new address is unverified without it. */
  emailVerified?: boolean;
  name?: string | null;
  image?: string | null;
  username?: string | null;
  /** The fields that the server's settings declare. */
  fields?: Fields;
}

export interface DeleteUserRequest {
  id: string;
}

export interface SetUserRolesRequest {
  id: string;
  roles: string[];
}

export interface SetUserPasswordRequest {
  id: string;
  newPassword: string;
}

export interface ForcePasswordResetRequest {
  id: string;
}

export interface BanUserRequest {
  id: string;
  reason?: string | null;
}

export interface UnbanUserRequest {
  id: string;
}

export interface EndUserSessionsRequest {
  id: string;
}

export interface RemoveSecondFactorsRequest {
  id: string;
}

export interface ClearThrottleRequest {
  id: string;
}

export interface ListAuditRequest {
  userId?: string | null;
  type?: string | null;
  actor?: string | null;
  address?: string | null;
  from?: string | null;
  until?: string | null;
  after?: string | null;
  limit?: number;
}

export interface CountSignInsRequest {
  days?: number;
}

export interface CreateApiKeyRequest {
  name: string;
  /** `read` or `application`, or left out for an administrator's key. */
  scope?: string | null;
  /** When the key stops working. A key that is made with another ends no later than that one. */
  expiresAt?: string | null;
}

export interface RevokeApiKeyRequest {
  id: string;
}

export interface ExchangeCodeRequest {
  code: string;
  codeVerifier: string;
}
