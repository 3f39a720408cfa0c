import { withAuthServer } from "@auth-server/client/authjs";
import { compare } from "bcryptjs";
import { eq } from "drizzle-orm";
import NextAuth from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { authConfig } from "./auth.config";
import { db, users } from "./db";

export const { handlers, auth, signIn, signOut } = NextAuth(withAuthServer({
  ...authConfig,
  providers: [
    Credentials({
      async authorize({ email, password }) {
        const [user] = await db.select().from(users).where(eq(users.email, String(email)));
        if (!user?.password || !(await compare(String(password), user.password))) return null;
        return { id: String(user.id), email: user.email, role: user.role };
      },
    }),
  ],
}));
