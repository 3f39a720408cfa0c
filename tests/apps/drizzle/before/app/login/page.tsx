import { AuthError, CredentialsSignin } from "next-auth";
import { redirect } from "next/navigation";
import { signIn } from "@/auth";
import { register } from "../passwords";

async function logIn(form: FormData) {
  "use server";

  try {
    await signIn("credentials", form);
  } catch (error) {
    if (!(error instanceof AuthError)) throw error;
    redirect(`/login?failed=${error instanceof CredentialsSignin ? error.code : error.type}`);
  }
}

export default async function Login({ searchParams }: { searchParams: Promise<{ failed?: string }> }) {
  return (
    <form action={logIn}>
      <h1>Log in</h1>
      <p>{(await searchParams).failed}</p>
      <input type="hidden" name="redirectTo" value="/notes" />
      <label>Email<input name="email" /></label>
      <label>Password<input name="password" type="password" /></label>
      <label>Code<input name="code" /></label>
      <button>Log in</button>
      <button formAction={register}>Register</button>
    </form>
  );
}
