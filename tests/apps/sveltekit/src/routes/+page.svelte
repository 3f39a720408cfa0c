<script>
  import { signIn, signOut } from "@auth/sveltekit/client";
  import { onMount } from "svelte";

  let { data } = $props();
  let password = $state("");
  let isReady = $state(false);
  onMount(() => (isReady = true));
</script>

<h1>{data.session ? `Signed in as ${data.session.user.email}` : "Signed out"}</h1>
{#if isReady}
  <label>Password<input type="password" bind:value={password} /></label>
  <button onclick={() => signIn("credentials", { email: "mira@example.test", password })}>Log in</button>
  <button onclick={() => signOut()}>Log out</button>
{/if}
