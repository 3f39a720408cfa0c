// Runs a Node server, and says when it listens. Usage: serve-app.js FOLDER PORT "SCRIPT [ARGUMENTS]" [NAME=VALUE...]
import { spawn } from "node:child_process";
import { connect } from "node:net";

const [cwd, port, command, ...settings] = process.argv.slice(2);
const given = Object.fromEntries(settings.map((setting) => setting.split(/=(.*)/s, 2)));
const env = { PATH: process.env.PATH, NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production", HOST: "127.0.0.1", PORT: port, ...given };

spawn(process.execPath, command.split(" "), { cwd, env, stdio: "inherit" }).on("exit", (code) => process.exit(code ?? 1));

function knock() {
  const socket = connect(Number(port), "127.0.0.1", () => socket.end(() => console.log("ready")));
  socket.on("error", () => setTimeout(knock, 50));
}
knock();
