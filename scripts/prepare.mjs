// npm runs this when it installs Mismiy from a git URL. It builds the command with the pinned pnpm, which need not be
// on the machine.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";

const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));

// pnpm runs it too, in the course of the very install that is started below.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  // The settings of the outer `npm install -g` would make this install global too.
  const inherited = /^npm_config_(?:global|location|prefix|force|omit|production|only|user_agent)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const pnpm = (args) => execSync(`npx --yes ${packageManager} ${args}`, { stdio: ["ignore", 2, 2], env });
  pnpm("install --frozen-lockfile --prod=false --config.confirm-modules-purge=false");
  pnpm("run build");
}
