import { AuthError } from "@auth-server/client/next";
import { type Credentials, LoginForm } from "@/components/login-form";
import { signIn } from "@/lib/auth";

async function submit({ email, password, code }: Credentials) {
  "use server";

  try {
    return await signIn("credentials", { email, password, code, redirectTo: "/protected" });
  } catch (error) {
    // A success is a redirect, which Next.js throws too.
    if (error instanceof AuthError) return error.code;
    throw error;
  }
}

export default function LoginByAction() {
  return (
    <>
      <h1>Login by server action</h1>
      <LoginForm submit={submit} />
    </>
  );
}
