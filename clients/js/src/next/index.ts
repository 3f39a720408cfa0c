import { forward, handlersOf } from "../forward.js";
import * as actions from "./actions.js";
import { authOf, type NextOptions } from "./auth.js";
import { headersFor } from "./browser.js";

export type { SignInOptions } from "./actions.js";
export type { Auth, NextAuthRequest, NextOptions, Session } from "./auth.js";
export { AuthError, CredentialsSignin } from "./errors.js";

/** Takes the place of `NextAuth(config)` once the server does all of Auth.js's work. */
export function AuthServer(options: NextOptions = {}) {
  return {
    /** For `app/api/auth/[...nextauth]/route.ts`. The application's own routes beside it keep working. */
    handlers: handlersOf(async (request) => forward(request, headersFor(request.headers, options), options)),
    auth: authOf(options),
    signIn: actions.signIn.bind(null, options),
    signOut: actions.signOut.bind(null, options),
  };
}

export const { handlers, auth, signIn, signOut } = AuthServer();
