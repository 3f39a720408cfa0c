import { AuthServer } from "@auth-server/client/next";

/** Takes the place of NextAuth(config). Every call asks the server, so an ended session is refused at once. */
export const { handlers, auth, signIn, signOut } = AuthServer({
  pages: { signIn: "/login" },
  callbacks: { authorized: ({ auth }) => auth !== null },
});
