/** A sign-in or sign-out that failed, as Auth.js's server-side functions throw it. */
export class AuthError extends Error {
  override readonly name: string = "AuthError";

  constructor(
    /** Auth.js's kind of error, such as `CredentialsSignin` or `AccessDenied`. */
    readonly type: string,
    /** The server's error code, such as `second_factor_required`. A wrong password is `credentials`. */
    readonly code: string = type,
  ) {
    super(`${type}: ${code}`);
  }
}

export class CredentialsSignin extends AuthError {
  override readonly name = "CredentialsSignin";

  constructor(code = "credentials") {
    super("CredentialsSignin", code);
  }
}
