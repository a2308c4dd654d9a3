import { parentPort } from "node:worker_threads";
import { type SurveyTask, survey, type WriteTask, writeIfUntaken } from "./tasks.ts";

parentPort?.on("message", (task: SurveyTask | WriteTask) => {
  if ("paths" in task) survey(task);
  else writeIfUntaken(task);
});
