import { run } from "./run.ts";

// A reader that has seen enough, such as `head`, is no failure of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const status = await run(process.argv.slice(2));
// Left to end by itself, Node would first take a large heap apart, and would wait for whatever a plugin left running.
for (const stream of [process.stdout, process.stderr]) await new Promise((resolve) => stream.write("", resolve));
process.exit(status);
