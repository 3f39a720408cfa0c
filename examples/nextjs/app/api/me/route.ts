import { auth } from "@/lib/auth";

export const GET = auth((request) =>
  request.auth ? Response.json(request.auth.user) : Response.json({ error: "Sign in first." }, { status: 401 }));
