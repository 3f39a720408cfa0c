import { redirect } from "next/navigation";
import { auth, signOut } from "@/lib/auth";

async function leave() {
  "use server";

  await signOut({ redirectTo: "/" });
}

export default async function Protected() {
  const session = await auth();
  if (!session) redirect("/login?callbackUrl=/protected");

  return (
    <>
      <h1>Protected page</h1>
      <p>Your user id is {session.user.id}.</p>
      <form action={leave}>
        <button>Sign out by server action</button>
      </form>
    </>
  );
}
