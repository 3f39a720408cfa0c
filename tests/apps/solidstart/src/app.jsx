import { getSession } from "@auth/solid-start";
import { signIn, signOut } from "@auth/solid-start/client";
import { createResource, createSignal, onMount, Show, Suspense } from "solid-js";
import { getRequestEvent } from "solid-js/web";
import { config } from "./auth.js";

async function readSession() {
  "use server";

  return getSession(getRequestEvent().request, config);
}

export default function App() {
  const [session] = createResource(() => readSession());
  const [password, setPassword] = createSignal("");
  const [isReady, setReady] = createSignal(false);
  onMount(() => setReady(true));

  return (
    <Suspense>
      <h1>{session() ? `Signed in as ${session().user.email}` : "Signed out"}</h1>
      <Show when={isReady()}>
        <label>Password<input type="password" onInput={(event) => setPassword(event.target.value)} /></label>
        <button onClick={() => signIn("credentials", { email: "mira@example.test", password: password() })}>Log in</button>
        <button onClick={() => signOut()}>Log out</button>
      </Show>
    </Suspense>
  );
}
