import { withAuthServer } from "@auth-server/client/authjs";
import Credentials from "@auth/core/providers/credentials";

export const config = withAuthServer({
  basePath: "/api/auth",
  providers: [Credentials({ authorize: ({ email, password }) => (password === "plum orchard tractor" ? { id: "7", email } : null) })],
});
