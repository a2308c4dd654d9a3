import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { onTestFinished } from "vitest";

/** A temporary folder that holds `files`, by path, and is removed after the test. */
export function scratch(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "mismiy-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const folder = {
    root,
    path: (name) => join(root, name),
    has: (name) => existsSync(join(root, name)),
    read: (name) => readFileSync(join(root, name), "utf8"),
    /** A null removes the file or folder. */
    write(changes) {
      for (const [name, content] of Object.entries(changes)) {
        const path = join(root, name);
        if (content === null) rmSync(path, { recursive: true, force: true });
        else {
          mkdirSync(dirname(path), { recursive: true });
          writeFileSync(path, content);
        }
      }
    },
    /** Each file's text by path. An empty folder shows as its path and a slash. */
    tree(name = ".") {
      const top = resolve(root, name);
      const found = readdirSync(top, { recursive: true, withFileTypes: true }).flatMap((entry) => {
        const path = join(entry.parentPath, entry.name);
        if (entry.isDirectory()) return readdirSync(path).length === 0 ? [[`${relative(top, path)}/`, ""]] : [];
        return [[relative(top, path), entry.isFile() ? readFileSync(path, "utf8") : "(link)"]];
      });
      return Object.fromEntries(found.sort(([a], [b]) => (a < b ? -1 : 1)));
    },
  };
  folder.write(files);
  return folder;
}
