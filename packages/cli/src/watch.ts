import { setTimeout } from "node:timers/promises";
import type { Builder } from "@mismiy/site";
import { FolderWatchers } from "./folder-watchers.ts";
import type { Terminal } from "./terminal.ts";

// An editor saves in several steps. A run that starts too soon is only followed by another.
const SETTLE_MS = 10;

/** "doubt" is for a folder that was read before it was watched, and so may have changed unseen. */
export type Reason = "start" | "change" | "doubt";

/**
 * Calls `update` now and after every change to what the builder read, never two at once, until the user stops it.
 * `onReady` is called once, when no change can be missed any more.
 */
export async function follow(
  builder: Builder,
  terminal: Terminal,
  update: (reason: Reason) => Promise<void>,
  onReady: () => void,
): Promise<void> {
  let pending = "start" as Reason | "stop" | null;
  let wake = (): void => {};
  const request = (next: Reason | "stop"): void => {
    if (pending !== "stop" && (next !== "doubt" || pending === null)) pending = next;
    wake();
  };
  const stop = (): void => request("stop");
  process.once("SIGINT", stop).once("SIGTERM", stop);
  const watchers = new FolderWatchers(() => request("change"), terminal);

  try {
    for (;;) {
      while (pending === null) await new Promise<void>((resolve) => (wake = resolve));
      if (pending === "change") await setTimeout(SETTLE_MS);
      const reason = pending as Reason | "stop";
      if (reason === "stop") return;
      pending = null;
      await update(reason);
      if (watchers.follow(builder.watchList)) request("doubt");
      if (reason === "start") onReady();
    }
  } finally {
    watchers.follow(new Map());
    process.off("SIGINT", stop).off("SIGTERM", stop);
  }
}
