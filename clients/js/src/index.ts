import type * as Api from "./generated/types.js";

export type { Api };
export { type Client, type ClientOptions, createClient, paged } from "./client.js";
export type { ConnectionOptions } from "./connection.js";
export { AuthServerError, type ErrorCode } from "./errors.js";
export type { Fields } from "./fields.js";
export { beginHandover, type Handover, readCallback } from "./handover.js";
export type { RequestOptions } from "./request.js";
export { changePassword, deleteUser, endSession, endSessions, listSessions, registerUser } from "./users.js";
export type { CallOptions, Registration, SessionSummary, User, UserId } from "./users.js";
export { verifyWebhook, type Webhook } from "./webhooks.js";
