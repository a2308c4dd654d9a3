import { run } from "./run.ts";

// A program such as `head` closes the pipe when it has read enough, which is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const status = await run(process.argv.slice(2));
// Exit at once after flushing. Otherwise Node spends time freeing a large heap, and waits for anything a plugin left running.
for (const stream of [process.stdout, process.stderr]) await new Promise((resolve) => stream.write("", resolve));
process.exit(status);
