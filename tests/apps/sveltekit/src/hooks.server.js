import { withAuthServer } from "@auth-server/client/authjs";
import { SvelteKitAuth } from "@auth/sveltekit";
import Credentials from "@auth/sveltekit/providers/credentials";

export const { handle } = SvelteKitAuth(withAuthServer({
  trustHost: true,
  providers: [Credentials({ authorize: ({ email, password }) => (password === "plum orchard tractor" ? { id: "7", email } : null) })],
}));
