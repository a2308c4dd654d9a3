import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/**
 * The folder of an installed package, looked for as Node would from `folder`. Node's own resolver is no use here:
 * a theme has no entry point, and an `exports` map may hide its package.json.
 */
export function findPackage(name: string, folder: string): string | null {
  const candidates = createRequire(join(folder, "package.json")).resolve.paths(`${name}/`) ?? [];
  const found = candidates.map((modules) => join(modules, name)).find((path) => existsSync(join(path, "package.json")));
  return found ? realpathSync(found) : null;
}

export function isPackageName(name: string): boolean {
  return /^(?:@[\w-][\w.-]*\/)?[\w-][\w.-]*$/.test(name);
}
