// Builds each application for production, in .build. A step of the Drizzle application holds only the files that it changes.
import { execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

const applications = {
  before: { tool: "next", folders: ["drizzle/before"] },
  step1: { tool: "next", folders: ["drizzle/before", "drizzle/step1"] },
  step2: { tool: "next", folders: ["drizzle/before", "drizzle/step1", "drizzle/step2"] },
  sveltekit: { tool: "vite", folders: ["sveltekit"] },
  solidstart: { tool: "vinxi", folders: ["solidstart"] },
};

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(applications)) {
  const { tool, folders } = applications[name];
  const cwd = resolve(".build", name);
  rmSync(cwd, { recursive: true, force: true });
  for (const folder of folders) cpSync(folder, cwd, { recursive: true });
  execFileSync(resolve("node_modules/.bin", tool), ["build"], { cwd, stdio: "inherit", env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" } });
}
if (chosen.length === 0) writeFileSync(".build/done", "");
