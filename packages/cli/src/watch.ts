import { setTimeout } from "node:timers/promises";
import type { Builder } from "@mismiy/site";
import { FolderPoller } from "./folder-poller.ts";
import { FolderWatchers } from "./folder-watchers.ts";
import type { Terminal } from "./terminal.ts";

// An editor saves in several steps, so wait for the rest. If the wait is too short, the only cost is one more update.
const DEBOUNCE_MS = 10;
// In a flood of changes, as from `git checkout`, the system may drop some without a word.
const MOST_PATHS_TRUSTED = 8;

/** Why an update runs. A "recheck" follows when a folder was read before it was watched, as it may have changed in between. */
export type Reason = "start" | "change" | "recheck";

/**
 * Calls `update` now and after every change to what the builder read, never two at once, until the user stops it.
 * It is given the paths that have changed since its last call, if they are surely known.
 * `onReady` is called once, when no change can be missed any more.
 */
export async function watchSite(
  builder: Builder,
  { terminal, polls }: { terminal: Terminal; polls: boolean },
  update: (reason: Reason, changed: readonly string[] | undefined) => Promise<void>,
  onReady: () => void,
): Promise<void> {
  let pending = "start" as Reason | "stop" | null;
  let wake = (): void => {};
  const request = (next: Reason | "stop"): void => {
    if (pending !== "stop" && (next !== "recheck" || pending === null)) pending = next;
    wake();
  };
  const stop = (): void => request("stop");
  process.once("SIGINT", stop).once("SIGTERM", stop);
  let changed: Set<string> | null = null;
  const onChange = (path?: string): void => {
    if (path === undefined || (changed && changed.add(path).size > MOST_PATHS_TRUSTED)) changed = null;
    request("change");
  };
  const watchers = polls ? new FolderPoller(onChange) : new FolderWatchers(onChange, terminal);

  try {
    for (;;) {
      while (pending === null) await new Promise<void>((resolve) => (wake = resolve));
      if (pending === "change") await setTimeout(DEBOUNCE_MS);
      const reason = pending as Reason | "stop";
      if (reason === "stop") return;
      pending = null;
      const paths = changed ? [...changed] : undefined;
      changed = new Set();
      await update(reason, paths);
      const mayHaveMissed = watchers.update(builder.watchList);
      if (mayHaveMissed || !(watchers instanceof FolderWatchers && watchers.seesAll)) changed = null;
      if (mayHaveMissed) request("recheck");
      if (reason === "start") onReady();
    }
  } finally {
    watchers.update(new Map());
    process.off("SIGINT", stop).off("SIGTERM", stop);
  }
}
