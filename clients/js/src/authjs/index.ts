export * from "../index.js";
export { AuthServerCredentials, type PasswordOptions } from "./credentials.js";
export { currentSessionId } from "./current-session.js";
export { accountPages } from "./pages.js";
export type { WrapOptions } from "./shapes.js";
export { decode, getToken, isLive, type Token, type TokenOptions } from "./tokens.js";
export { withAuthServer } from "./wrap.js";
