import { explainSystemError } from "@mismiy/core/internal/messages";
import { run } from "./run.ts";
import { Terminal } from "./terminal.ts";

let hasOutputFailed = false;
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A program such as `head` closes the pipe when it has read enough, which is not an error.
  if (error.code === "EPIPE" || hasOutputFailed) return;
  hasOutputFailed = true;
  const { cause, remedy } = explainSystemError(error);
  new Terminal(false).problems([
    { severity: "error", file: "standard output", line: null, cause: `It cannot be written: ${cause}.`, remedy },
  ]);
});

const status = await run(process.argv.slice(2));
// Exit at once after flushing. Otherwise Node spends time freeing a large heap, and waits for anything a plugin left running.
for (const stream of [process.stdout, process.stderr]) await new Promise((resolve) => stream.write("", resolve));
process.exit(hasOutputFailed ? status || 1 : status);
