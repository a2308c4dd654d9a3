import { type FSWatcher, statSync, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { WatchList } from "@mismiy/site";
import type { Terminal } from "./terminal.ts";

/** Keeps one `fs.watch` for each folder. Watching libraries use one for each file, which is too costly on a large blog. */
export class FolderWatchers {
  readonly #watchers = new Map<string, { inode: number | null; watcher: FSWatcher }>();
  readonly #onChange: (path?: string) => void;
  readonly #terminal: Terminal;
  readonly #ignored = new Set<string>();
  #list: WatchList = new Map();
  #warned = false;

  /** `onChange` is given the path that changed, if the system says which. */
  constructor(onChange: (path?: string) => void, terminal: Terminal) {
    this.#onChange = onChange;
    this.#terminal = terminal;
  }

  /** Watches exactly the folders in `list`. Returns true if a change to a file in the list may have been missed. */
  update(list: WatchList): boolean {
    this.#list = list;
    for (const [folder, { inode }] of this.#watchers) {
      if (!list.has(folder) || inodeOf(folder) !== inode) this.#drop(folder);
    }
    const added = [...list.keys()].filter((folder) => !this.#watchers.has(folder) && this.#add(folder));
    const overlooked = [...this.#ignored].some((path) => list.get(dirname(path))?.(basename(path)));
    this.#ignored.clear();
    return added.length > 0 || overlooked;
  }

  /** False while a folder cannot be watched. */
  get seesAll(): boolean {
    return this.#watchers.size === this.#list.size;
  }

  #add(folder: string): boolean {
    const onWatcherLost = (): void => {
      this.#drop(folder);
      this.#onChange();
    };
    try {
      const inode = inodeOf(folder);
      const watcher = watch(folder, (event, name) => {
        // This event means that the folder itself was removed, after which its watcher reports nothing more.
        if (event === "rename" && name === basename(folder)) onWatcherLost();
        else if (name === null) this.#onChange();
        else if (this.#list.get(folder)?.(name)) this.#onChange(join(folder, name));
        else this.#ignored.add(join(folder, name));
      });
      this.#watchers.set(folder, { inode, watcher: watcher.on("error", onWatcherLost) });
      return true;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOENT") return true;
      const cause = `Changes here cannot be watched (${code}).`;
      const remedy = "Check its permissions, and the system's limit on watched folders, or add --poll.";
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

/** The inode number changes when another folder is moved to this path. */
function inodeOf(folder: string): number | null {
  try {
    return statSync(folder).ino;
  } catch {
    return null;
  }
}
