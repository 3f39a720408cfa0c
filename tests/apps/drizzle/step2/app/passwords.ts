"use server";

import { changePassword, currentSessionId, registerUser } from "@auth-server/client/authjs";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { auth, config, signIn } from "@/auth";
import { db, notes, users } from "@/db";

export async function register(form: FormData) {
  const [email, password] = [String(form.get("email")), String(form.get("password"))];
  await db.transaction(async (tx) => {
    const [user] = await tx.insert(users).values({ email }).returning();
    await tx.insert(notes).values({ userId: user.id, body: "Welcome" });
    await registerUser({ id: user.id, email, password });
  });
  await signIn("credentials", form);
}

export async function setPassword(form: FormData) {
  const id = (await auth())?.user?.id ?? redirect("/login");
  const except = (await currentSessionId(config, await headers())) ?? undefined;
  await changePassword(id, { currentPassword: String(form.get("current")), newPassword: String(form.get("password")) }, { except });
  redirect("/members");
}
