import { type FSWatcher, statSync, watch } from "node:fs";
import { basename } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Builder, WatchList } from "@mismiy/site";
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

/** One watcher to a folder. Libraries use one to a file, which a large blog cannot afford. */
class FolderWatchers {
  readonly #watchers = new Map<string, { identity: number | null; watcher: FSWatcher }>();
  readonly #onChange: () => void;
  readonly #terminal: Terminal;
  #list: WatchList = new Map();
  #warned = false;

  constructor(onChange: () => void, terminal: Terminal) {
    this.#onChange = onChange;
    this.#terminal = terminal;
  }

  /** Returns whether any folder was not being watched before. */
  follow(list: WatchList): boolean {
    this.#list = list;
    for (const [folder, { identity }] of this.#watchers) {
      if (!list.has(folder) || identityOf(folder) !== identity) this.#drop(folder);
    }
    return [...list.keys()].filter((folder) => !this.#watchers.has(folder) && this.#add(folder)).length > 0;
  }

  #add(folder: string): boolean {
    const lost = (): void => {
      this.#drop(folder);
      this.#onChange();
    };
    try {
      const identity = identityOf(folder);
      const watcher = watch(folder, (event, name) => {
        // This is how the folder's own removal shows, after which the watcher is deaf.
        if (event === "rename" && name === basename(folder)) lost();
        else if (name === null || this.#list.get(folder)?.(name)) this.#onChange();
      });
      this.#watchers.set(folder, { identity, watcher: watcher.on("error", lost) });
      return true;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOENT") return true;
      const cause = `Changes here cannot be watched (${code}).`;
      const remedy = "Check its permissions, and the system's limit on watched folders.";
      if (!this.#warned) this.#terminal.problems([{ severity: "warning", file: folder, line: null, cause, remedy }]);
      this.#warned = true;
      return false;
    }
  }

  #drop(folder: string): void {
    this.#watchers.get(folder)?.watcher.close();
    this.#watchers.delete(folder);
  }
}

/** Shows when another folder has been moved into this one's place. */
function identityOf(folder: string): number | null {
  try {
    return statSync(folder).ino;
  } catch {
    return null;
  }
}
