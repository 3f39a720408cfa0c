// Signs in through the real @auth/core, as a browser would, and says whom it took the person for.
import { Auth, skipCSRFCheck } from "@auth/core";

export async function signInWithAuthJs(provider, id, local) {
  let signedIn = null;
  let error = null;
  const config = {
    providers: [provider],
    basePath: "/api/auth",
    secret: "a-secret-for-tests-that-is-long-enough-0123",
    trustHost: true,
    skipCSRFCheck,
    logger: { error: (cause) => (error = `${cause.message} ${cause.cause?.err?.message ?? ""}`) },
    callbacks: {
      signIn({ user, account }) {
        signedIn = { accountId: String(account.providerAccountId), type: account.type, email: user.email ?? null, name: user.name ?? null, image: user.image ?? null };
        return true;
      },
    },
  };

  const begun = await Auth(new Request(`http://localhost/api/auth/signin/${id}`, { method: "POST" }), config);
  if (error) return { signedIn, error };

  const headers = { cookie: begun.headers.getSetCookie().map((cookie) => cookie.split(";")[0]).join("; ") };
  const back = await (await fetch(local(begun.headers.get("location")))).json();
  const fields = new URLSearchParams(back.fields);
  await Auth(back.byPost ? new Request(back.url, { method: "POST", headers, body: fields }) : new Request(`${back.url}?${fields}`, { headers }), config);
  return { signedIn, error };
}
