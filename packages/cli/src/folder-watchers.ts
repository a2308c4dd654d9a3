import { type FSWatcher, statSync, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { WatchList } from "@mismiy/site";
import type { Terminal } from "./terminal.ts";

/** One watcher to a folder. Libraries use one to a file, which a large blog cannot afford. */
export class FolderWatchers {
  readonly #watchers = new Map<string, { identity: number | null; watcher: FSWatcher }>();
  readonly #onChange: () => void;
  readonly #terminal: Terminal;
  readonly #ignored = new Set<string>();
  #list: WatchList = new Map();
  #warned = false;

  constructor(onChange: () => void, terminal: Terminal) {
    this.#onChange = onChange;
    this.#terminal = terminal;
  }

  /** Returns whether a change that `list` cares about may have been missed. */
  follow(list: WatchList): boolean {
    this.#list = list;
    for (const [folder, { identity }] of this.#watchers) {
      if (!list.has(folder) || identityOf(folder) !== identity) this.#drop(folder);
    }
    const added = [...list.keys()].filter((folder) => !this.#watchers.has(folder) && this.#add(folder));
    const overlooked = [...this.#ignored].some((path) => list.get(dirname(path))?.(basename(path)));
    this.#ignored.clear();
    return added.length > 0 || overlooked;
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
        else this.#ignored.add(join(folder, name));
      });
      this.#watchers.set(folder, { identity, watcher: watcher.on("error", lost) });
      return true;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOENT") return true;
      const cause = `Changes here cannot be watched (${code}).`;
      const remedy = "Check its permissions, and the system's limit on watched folders.";
      if (!this.#warned) this.#terminal.warn(folder, cause, remedy);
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
