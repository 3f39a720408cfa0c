import { AuthServerCredentials, withAuthServer } from "@auth-server/client/authjs";
import { eq } from "drizzle-orm";
import NextAuth, { type NextAuthConfig } from "next-auth";
import { authConfig } from "./auth.config";
import { db, users } from "./db";

export const config: NextAuthConfig = withAuthServer({
  ...authConfig,
  providers: [
    AuthServerCredentials({
      async user({ id, email }) {
        const [user] = await db.select().from(users).where(eq(users.id, Number(id) || 0));
        return user && { id, email, role: user.role };
      },
    }),
  ],
});

export const { handlers, auth, signIn, signOut } = NextAuth(config);
