import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/mismiy.js", import.meta.url));
export const PATIENCE = { timeout: 15_000, interval: 20 };

const environment = (own) => ({ ...process.env, FORCE_COLOR: "", NO_COLOR: "", ...own });

/** Runs the built command in `folder`, to its end. */
export function mismiy(folder, args = [], { env, input, output = "pipe" } = {}) {
  const options = { cwd: folder.root, encoding: "utf8", env: environment(env), input, stdio: ["pipe", output, "pipe"] };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout: stdout?.replace(/ in [\d.]+ s/, ""), stderr };
}

/** Starts the command, and ends it after the test. */
export function start(folder, args) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd: folder.root, env: environment() });
  const running = { child, output: "", ended: once(child, "close") };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      running.output += text;
    });
  }
  running.printed = (pattern) => expect.poll(() => running.output, PATIENCE).toMatch(pattern);
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await running.ended;
  });
  return running;
}

/** Starts a preview on a free port. `url` is the site's base. */
export async function serve(folder, args = []) {
  const running = start(folder, ["serve", "--port", "0", ...args]);
  await running.printed(/Serving/);
  return Object.assign(running, { url: /Serving (\S+)/.exec(running.output)[1] });
}
