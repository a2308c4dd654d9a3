import { parentPort, workerData } from "node:worker_threads";
import { type Assignment, compileBatches } from "./batches.ts";
import { Compiler } from "./compiler.ts";
import { importPlugins } from "./plugins.ts";

const assignment = workerData as Assignment;
const compiler = new Compiler(assignment.setup, await importPlugins(assignment.pluginUrls));
for await (const batch of compileBatches(compiler, assignment)) parentPort?.postMessage(batch);
