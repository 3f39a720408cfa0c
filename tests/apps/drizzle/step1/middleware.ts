import { withAuthServer } from "@auth-server/client/authjs";
import NextAuth from "next-auth";
import { authConfig } from "./auth.config";

export default NextAuth(withAuthServer(authConfig)).auth;

export const config = { matcher: ["/notes", "/members"] };
