import { eq } from "drizzle-orm";
import { redirect } from "next/navigation";
import { auth, signOut } from "@/auth";
import { db, notes } from "@/db";
import { setPassword } from "../passwords";

async function logOut() {
  "use server";

  await signOut({ redirectTo: "/login" });
}

export default async function Notes() {
  const user = (await auth())?.user ?? redirect("/login");
  const own = await db.select().from(notes).where(eq(notes.userId, Number(user.id)));

  return (
    <>
      <h1>Notes</h1>
      <p>User {user.id}, {user.role}: {own.map((note) => note.body).join(", ")}</p>
      <form action={setPassword}>
        <label>Current password<input name="current" type="password" /></label>
        <label>New password<input name="password" type="password" /></label>
        <button>Change password</button>
      </form>
      <form action={logOut}><button>Log out</button></form>
    </>
  );
}
