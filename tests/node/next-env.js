// Prints the variables that Next.js reads from the .env files of a folder, in a process that has only the given environment.
import { execFileSync } from "node:child_process";
import nextEnv from "@next/env";

const [first, ...rest] = process.argv.slice(2);
if (first === "--one") {
  console.log(JSON.stringify(nextEnv.loadEnvConfig(rest[0], process.env.NODE_ENV === "development").parsedEnv ?? {}));
} else {
  process.stdout.write(execFileSync(process.execPath, [process.argv[1], "--one", rest[0]], { env: JSON.parse(first) }));
}
