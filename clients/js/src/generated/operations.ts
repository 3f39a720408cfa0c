// Written by scripts/generate-clients from docs/openapi.json. Do not edit it.
import type { RequestOptions } from "../request.js";
import type * as Api from "./types.js";

export interface Operations {
  /** Register a user. */
  registerUser(request: Api.RegisterUserRequest, options?: RequestOptions): Promise<Api.UserView | undefined>;
  /** Sign in with a password. */
  signInWithCredentials(request: Api.SignInWithCredentialsRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
  /** Check the session. */
  getSession(request?: undefined, options?: RequestOptions): Promise<Api.SessionView>;
  /** Sign out. */
  signOut(request?: undefined, options?: RequestOptions): Promise<void>;
  /** Read the signed-in user. */
  getMe(request?: undefined, options?: RequestOptions): Promise<Api.UserView>;
  /** Edit the name, image, username or declared fields. */
  updateMe(request?: Api.UpdateMeRequest, options?: RequestOptions): Promise<Api.UserView>;
  /** Delete the account. */
  deleteMe(request?: Api.DeleteMeRequest, options?: RequestOptions): Promise<void>;
  /** Change the password. */
  changePassword(request: Api.ChangePasswordRequest, options?: RequestOptions): Promise<void>;
  /** Mail a link that moves the account to a new email address. */
  requestEmailChange(request: Api.RequestEmailChangeRequest, options?: RequestOptions): Promise<void>;
  /** List the user's recent activity. */
  listMyActivity(request?: undefined, options?: RequestOptions): Promise<Api.OwnActivity[]>;
  /** List the user's sessions. */
  listMySessions(request?: undefined, options?: RequestOptions): Promise<Api.SessionSummary[]>;
  /** End all other sessions, or all. */
  endMySessions(request?: Api.EndMySessionsRequest, options?: RequestOptions): Promise<void>;
  /** End one session. */
  endMySession(request: Api.EndMySessionRequest, options?: RequestOptions): Promise<void>;
  /** Mail a verification link. */
  requestEmailVerification(request: Api.RequestEmailVerificationRequest, options?: RequestOptions): Promise<void>;
  /** Verify an email address. */
  completeEmailVerification(request: Api.CompleteEmailVerificationRequest, options?: RequestOptions): Promise<void>;
  /** Shut out whoever registered an email address. */
  disownRegistration(request: Api.DisownRegistrationRequest, options?: RequestOptions): Promise<void>;
  /** Confirm a new email address. */
  completeEmailChange(request: Api.CompleteEmailChangeRequest, options?: RequestOptions): Promise<void>;
  /** Mail a reset link. */
  requestPasswordReset(request: Api.RequestPasswordResetRequest, options?: RequestOptions): Promise<void>;
  /** Set a new password. */
  completePasswordReset(request: Api.CompletePasswordResetRequest, options?: RequestOptions): Promise<void>;
  /** List the ways to sign in, with their fields. */
  listProviders(request?: undefined, options?: RequestOptions): Promise<Api.SignInProvider[]>;
  /** Sign in with a credentials provider. */
  signInWithProvider(request: Api.SignInWithProviderRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
  /** Finish a sign-in with a code. */
  completeSecondFactor(request: Api.CompleteSecondFactorRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
  /** Ask which factors can finish a sign-in. */
  inspectChallenge(request: Api.InspectChallengeRequest, options?: RequestOptions): Promise<Api.ChallengeView>;
  /** Begin a compulsory enrolment. */
  beginCompulsoryTotp(request: Api.BeginCompulsoryTotpRequest, options?: RequestOptions): Promise<Api.TotpEnrolment>;
  /** List the user's factors, passkeys and linked accounts. */
  getMySignInMethods(request?: undefined, options?: RequestOptions): Promise<Api.SignInMethods>;
  /** Begin to enrol an authenticator app. */
  beginTotp(request?: Api.BeginTotpRequest, options?: RequestOptions): Promise<Api.TotpEnrolment>;
  /** Remove the authenticator app. */
  removeTotp(request?: Api.RemoveTotpRequest, options?: RequestOptions): Promise<void>;
  /** Finish the enrolment with a first code. */
  confirmTotp(request: Api.ConfirmTotpRequest, options?: RequestOptions): Promise<Api.RecoveryCodeList>;
  /** Replace the recovery codes. */
  replaceRecoveryCodes(request?: Api.ReplaceRecoveryCodesRequest, options?: RequestOptions): Promise<Api.RecoveryCodeList>;
  /** Unlink an account. */
  unlinkAccount(request: Api.UnlinkAccountRequest, options?: RequestOptions): Promise<void>;
  /** Begin a sign-in with a passkey. */
  beginPasskeySignIn(request?: undefined, options?: RequestOptions): Promise<Api.PasskeyCeremony>;
  /** Sign in with a passkey. */
  signInWithPasskey(request: Api.SignInWithPasskeyRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
  /** Begin the step with a security key. */
  beginSecurityKey(request: Api.BeginSecurityKeyRequest, options?: RequestOptions): Promise<Api.PasskeyCeremony>;
  /** Finish a sign-in with a security key. */
  completeSecurityKey(request: Api.CompleteSecurityKeyRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
  /** Begin to enrol a passkey or security key. */
  beginPasskeyEnrolment(request?: Api.BeginPasskeyEnrolmentRequest, options?: RequestOptions): Promise<Api.PasskeyCeremony>;
  /** Finish the enrolment. */
  addPasskey(request: Api.AddPasskeyRequest, options?: RequestOptions): Promise<Api.AddedPasskey>;
  /** Rename a passkey. */
  renamePasskey(request: Api.RenamePasskeyRequest, options?: RequestOptions): Promise<void>;
  /** Remove a passkey. */
  removePasskey(request: Api.RemovePasskeyRequest, options?: RequestOptions): Promise<void>;
  /** Get a nonce for a wallet to sign. */
  issueWalletNonce(request?: Api.IssueWalletNonceRequest, options?: RequestOptions): Promise<Api.WalletNonce>;
  /** Sign in with Ethereum. */
  signInWithEthereum(request: Api.SignInWithEthereumRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
  /** Mail a sign-in link. */
  requestMagicLink(request: Api.RequestMagicLinkRequest, options?: RequestOptions): Promise<void>;
  /** Sign in with a mailed link. */
  signInWithMagicLink(request: Api.SignInWithMagicLinkRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
  /** Mail a code that signs in. */
  requestSignInCode(request: Api.RequestSignInCodeRequest, options?: RequestOptions): Promise<Api.EmailCodeRequest>;
  /** Sign in with an emailed code. */
  signInWithEmailCode(request: Api.SignInWithEmailCodeRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
  /** Mail a code that verifies an email address. */
  requestVerificationCode(request: Api.RequestVerificationCodeRequest, options?: RequestOptions): Promise<Api.EmailCodeRequest>;
  /** Verify an email address with a code. */
  verifyEmailWithCode(request: Api.VerifyEmailWithCodeRequest, options?: RequestOptions): Promise<void>;
  /** Turn emailed codes on as a second factor. */
  addEmailFactor(request?: Api.AddEmailFactorRequest, options?: RequestOptions): Promise<Api.AddedEmailFactor>;
  /** Turn emailed codes off. */
  removeEmailFactor(request?: Api.RemoveEmailFactorRequest, options?: RequestOptions): Promise<void>;
  /** Mail a code that finishes a sign-in. */
  mailSecondFactorCode(request: Api.MailSecondFactorCodeRequest, options?: RequestOptions): Promise<void>;
  /** Finish a sign-in with an emailed code. */
  completeEmailFactor(request: Api.CompleteEmailFactorRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
  /** Page the open invitations. */
  listInvitations(request?: Api.ListInvitationsRequest, options?: RequestOptions): Promise<Api.SliceOfInvitationView>;
  /** Mail an invitation. */
  inviteUser(request: Api.InviteUserRequest, options?: RequestOptions): Promise<Api.InvitationView>;
  /** Withdraw an invitation. */
  revokeInvitation(request: Api.RevokeInvitationRequest, options?: RequestOptions): Promise<void>;
  /** Read whom an invitation is for. */
  inspectInvitation(request: Api.InspectInvitationRequest, options?: RequestOptions): Promise<Api.Invitee>;
  /** Accept an invitation and sign in. */
  acceptInvitation(request: Api.AcceptInvitationRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
  /** List the languages, and the one that this caller gets. */
  listLanguages(request?: undefined, options?: RequestOptions): Promise<Api.LanguageList>;
  /** Save the user's language. */
  chooseLanguage(request?: Api.ChooseLanguageRequest, options?: RequestOptions): Promise<void>;
  /** Gather what the server keeps about the user. */
  downloadMyData(request?: Api.DownloadMyDataRequest, options?: RequestOptions): Promise<Api.OwnData>;
  /** Search and page users. */
  listUsers(request?: Api.ListUsersRequest, options?: RequestOptions): Promise<Api.SliceOfManagedUser>;
  /** Create a user. */
  createUser(request?: Api.CreateUserRequest, options?: RequestOptions): Promise<Api.ManagedUser>;
  /** Read a user, with their sign-in methods and sessions. */
  getUser(request: Api.GetUserRequest, options?: RequestOptions): Promise<Api.UserDetail>;
  /** Edit a user. */
  editUser(request: Api.EditUserRequest, options?: RequestOptions): Promise<Api.ManagedUser>;
  /** Delete a user. */
  deleteUser(request: Api.DeleteUserRequest, options?: RequestOptions): Promise<void>;
  /** Set a user's roles. */
  setUserRoles(request: Api.SetUserRolesRequest, options?: RequestOptions): Promise<void>;
  /** Set a user's password. */
  setUserPassword(request: Api.SetUserPasswordRequest, options?: RequestOptions): Promise<void>;
  /** Remove the password and mail a reset link. */
  forcePasswordReset(request: Api.ForcePasswordResetRequest, options?: RequestOptions): Promise<void>;
  /** Ban a user. */
  banUser(request: Api.BanUserRequest, options?: RequestOptions): Promise<void>;
  /** Lift a ban. */
  unbanUser(request: Api.UnbanUserRequest, options?: RequestOptions): Promise<void>;
  /** End a user's sessions. */
  endUserSessions(request: Api.EndUserSessionsRequest, options?: RequestOptions): Promise<void>;
  /** Remove a user's second factors. */
  removeSecondFactors(request: Api.RemoveSecondFactorsRequest, options?: RequestOptions): Promise<void>;
  /** Forget a user's wrong passwords and codes. */
  clearThrottle(request: Api.ClearThrottleRequest, options?: RequestOptions): Promise<void>;
  /** End everyone's sessions. */
  endEverySession(request?: undefined, options?: RequestOptions): Promise<void>;
  /** Filter and page the audit log. */
  listAudit(request?: Api.ListAuditRequest, options?: RequestOptions): Promise<Api.SliceOfAuditEntry>;
  /** Count sign-ins and failures by day. */
  countSignIns(request?: Api.CountSignInsRequest, options?: RequestOptions): Promise<Api.SignInDay[]>;
  /** List API keys. */
  listApiKeys(request?: undefined, options?: RequestOptions): Promise<Api.ApiKeyView[]>;
  /** Create an API key. */
  createApiKey(request: Api.CreateApiKeyRequest, options?: RequestOptions): Promise<Api.NewApiKey>;
  /** Revoke an API key. */
  revokeApiKey(request: Api.RevokeApiKeyRequest, options?: RequestOptions): Promise<void>;
  /** Get an access token for other services. */
  issueAccessToken(request?: undefined, options?: RequestOptions): Promise<Api.IssuedToken>;
  /** Exchange a code from the browser for its session. */
  exchangeCode(request: Api.ExchangeCodeRequest, options?: RequestOptions): Promise<Api.SessionStarted>;
}

export const routes: Record<keyof Operations, [method: string, route: string]> = {
  registerUser: ["POST", "users"],
  signInWithCredentials: ["POST", "sessions"],
  getSession: ["GET", "sessions/current"],
  signOut: ["DELETE", "sessions/current"],
  getMe: ["GET", "me"],
  updateMe: ["PATCH", "me"],
  deleteMe: ["DELETE", "me"],
  changePassword: ["PUT", "me/password"],
  requestEmailChange: ["PUT", "me/email"],
  listMyActivity: ["GET", "me/activity"],
  listMySessions: ["GET", "me/sessions"],
  endMySessions: ["DELETE", "me/sessions"],
  endMySession: ["DELETE", "me/sessions/{id}"],
  requestEmailVerification: ["POST", "email-verifications"],
  completeEmailVerification: ["POST", "email-verifications/complete"],
  disownRegistration: ["POST", "email-verifications/disown"],
  completeEmailChange: ["POST", "email-changes/complete"],
  requestPasswordReset: ["POST", "password-resets"],
  completePasswordReset: ["POST", "password-resets/complete"],
  listProviders: ["GET", "providers"],
  signInWithProvider: ["POST", "sessions/providers/{provider}"],
  completeSecondFactor: ["POST", "sessions/second-factor"],
  inspectChallenge: ["POST", "sessions/second-factor/methods"],
  beginCompulsoryTotp: ["POST", "sessions/second-factor/totp"],
  getMySignInMethods: ["GET", "me/methods"],
  beginTotp: ["POST", "me/totp"],
  removeTotp: ["DELETE", "me/totp"],
  confirmTotp: ["POST", "me/totp/confirm"],
  replaceRecoveryCodes: ["POST", "me/recovery-codes"],
  unlinkAccount: ["DELETE", "me/accounts/{id}"],
  beginPasskeySignIn: ["POST", "sessions/passkey/options"],
  signInWithPasskey: ["POST", "sessions/passkey"],
  beginSecurityKey: ["POST", "sessions/second-factor/security-key/options"],
  completeSecurityKey: ["POST", "sessions/second-factor/security-key"],
  beginPasskeyEnrolment: ["POST", "me/passkeys/options"],
  addPasskey: ["POST", "me/passkeys"],
  renamePasskey: ["PATCH", "me/passkeys/{id}"],
  removePasskey: ["DELETE", "me/passkeys/{id}"],
  issueWalletNonce: ["POST", "sessions/siwe/nonce"],
  signInWithEthereum: ["POST", "sessions/siwe"],
  requestMagicLink: ["POST", "magic-links"],
  signInWithMagicLink: ["POST", "magic-links/complete"],
  requestSignInCode: ["POST", "email-codes"],
  signInWithEmailCode: ["POST", "email-codes/complete"],
  requestVerificationCode: ["POST", "email-verifications/code"],
  verifyEmailWithCode: ["POST", "email-verifications/code/complete"],
  addEmailFactor: ["POST", "me/email-factor"],
  removeEmailFactor: ["DELETE", "me/email-factor"],
  mailSecondFactorCode: ["POST", "sessions/second-factor/email/code"],
  completeEmailFactor: ["POST", "sessions/second-factor/email"],
  listInvitations: ["GET", "admin/invitations"],
  inviteUser: ["POST", "admin/invitations"],
  revokeInvitation: ["DELETE", "admin/invitations/{id}"],
  inspectInvitation: ["POST", "invitations/inspect"],
  acceptInvitation: ["POST", "invitations/complete"],
  listLanguages: ["GET", "languages"],
  chooseLanguage: ["PUT", "me/language"],
  downloadMyData: ["POST", "me/data"],
  listUsers: ["GET", "admin/users"],
  createUser: ["POST", "admin/users"],
  getUser: ["GET", "admin/users/{id}"],
  editUser: ["PATCH", "admin/users/{id}"],
  deleteUser: ["DELETE", "admin/users/{id}"],
  setUserRoles: ["PUT", "admin/users/{id}/roles"],
  setUserPassword: ["PUT", "admin/users/{id}/password"],
  forcePasswordReset: ["POST", "admin/users/{id}/password-reset"],
  banUser: ["POST", "admin/users/{id}/ban"],
  unbanUser: ["DELETE", "admin/users/{id}/ban"],
  endUserSessions: ["DELETE", "admin/users/{id}/sessions"],
  removeSecondFactors: ["DELETE", "admin/users/{id}/second-factors"],
  clearThrottle: ["DELETE", "admin/users/{id}/throttle"],
  endEverySession: ["DELETE", "admin/sessions"],
  listAudit: ["GET", "admin/audit"],
  countSignIns: ["GET", "admin/sign-ins"],
  listApiKeys: ["GET", "admin/api-keys"],
  createApiKey: ["POST", "admin/api-keys"],
  revokeApiKey: ["DELETE", "admin/api-keys/{id}"],
  issueAccessToken: ["POST", "sessions/current/token"],
  exchangeCode: ["POST", "sessions/exchange"],
};
