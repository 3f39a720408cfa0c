// A route of the application's own. It goes before the catch-all beside it.
export const GET = () => Response.json({ version: 1 });
