import { writeFileSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import type { Batch } from "./file-writer.ts";

const waiting = workerData as Int32Array;
parentPort?.on("message", (batch: Batch) => {
  if (batch === null) return parentPort?.close();
  for (const [path, content] of batch) writeFileSync(path, content);
  Atomics.sub(waiting, 0, 1);
});
