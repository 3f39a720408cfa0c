import { sveltekit } from "@sveltejs/kit/vite";

// Vite would find this out from the application's package.json, but here the packages are a folder higher.
export default { plugins: [sveltekit()], ssr: { noExternal: ["@auth/sveltekit"] } };
