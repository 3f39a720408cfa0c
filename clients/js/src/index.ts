export type { ConnectionOptions } from "./connection.js";
export { AuthServerError } from "./errors.js";
export { changePassword, deleteUser, endSession, endSessions, listSessions, registerUser } from "./users.js";
export type { CallOptions, Registration, SessionSummary, User, UserId } from "./users.js";
