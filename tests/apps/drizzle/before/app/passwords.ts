"use server";

import { compare, hash } from "bcryptjs";
import { eq } from "drizzle-orm";
import { redirect } from "next/navigation";
import { auth, signIn } from "@/auth";
import { db, notes, users } from "@/db";

export async function register(form: FormData) {
  const password = await hash(String(form.get("password")), 10);
  const [user] = await db.insert(users).values({ email: String(form.get("email")), password }).returning();
  await db.insert(notes).values({ userId: user.id, body: "Welcome" });
  await signIn("credentials", form);
}

export async function setPassword(form: FormData) {
  const isOwn = eq(users.id, Number((await auth())?.user?.id));
  const [user] = await db.select().from(users).where(isOwn);
  if (!(await compare(String(form.get("current")), user.password ?? ""))) redirect("/notes");

  await db.update(users).set({ password: await hash(String(form.get("password")), 10) }).where(isOwn);
  redirect("/members");
}
