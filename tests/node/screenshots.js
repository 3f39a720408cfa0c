// Starts a server with a few users, and saves how three of its pages look. scripts/take-screenshots runs it.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

const [program, output] = process.argv.slice(2);
const password = "plum orchard tractor";
const cwd = mkdtempSync(join(tmpdir(), "screenshots-"));
const env = { ...process.env, Auth__Brand__Name: "Shop", AUTH_GITHUB_ID: "unused", AUTH_GITHUB_SECRET: "unused" };
const command = (...args) => execFileSync("dotnet", [program, ...args], { cwd, env, input: password });

async function baseUrlOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const found = line.match(/sign in at (\S+)\/signin/);
    if (found) return found[1];
  }
  throw new Error("The server did not start.");
}

async function capture(page, name, width, heading) {
  await page.getByRole("heading", { name: heading }).first().waitFor();
  await page.setViewportSize({ width, height: 400 });
  await page.screenshot({ path: join(output, `${name}.png`), fullPage: true });
}

command("users", "create", "--email", "mira@example.com", "--name", "Mira Novak", "--admin");
command("users", "create", "--email", "omar@example.com", "--name", "Omar Farouk", "--role", "editor");
command("users", "create", "--email", "lee@example.com", "--name", "Lee Chen");

const browser = await chromium.launch({
  executablePath: process.env.TEST_CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-background-networking", "--disable-component-update"],
});
const server = spawn("dotnet", [program, "--urls", "http://127.0.0.1:0"], { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
const exited = once(server, "exit");
try {
  const base = await baseUrlOf(server);
  const page = await browser.newPage({ locale: "en-GB", timezoneId: "UTC", deviceScaleFactor: 1.5 });

  await page.goto(`${base}/signin?callbackUrl=${base}/account/security`);
  await capture(page, "sign-in", 520, "Sign in");

  await page.getByLabel("Email or username").fill("mira@example.com");
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await capture(page, "security", 820, "Security");

  await page.goto(`${base}/admin/users`);
  await capture(page, "admin", 1100, "Users");
} finally {
  await browser.close();
  server.kill();
  await exited;
  rmSync(cwd, { recursive: true });
}
