import { accountPages } from "@auth-server/client/authjs";
import { config } from "@/auth";

export const { GET, POST } = accountPages(config);
