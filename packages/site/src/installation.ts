import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { findPackage } from "@mismiy/render";
import { signatureOf } from "./signature.ts";

// Everything here goes through the `imports` of the package.json above this code, which the bundled CLI maps to its
// own copies.
const require = createRequire(import.meta.url);

export const DEFAULT_THEME = "@mismiy/theme-default";

export function installationFolder(): string {
  return dirname(require.resolve("#package"));
}

export function workerFile(name: "sources" | "disk"): string {
  return require.resolve(`#workers/${name}`);
}

export function builtInTheme(packageName: string): string | null {
  const name = /^@mismiy\/theme-([a-z]+)$/.exec(packageName)?.[1];
  try {
    return name ? dirname(require.resolve(`#themes/${name}`)) : null;
  } catch {
    return null;
  }
}

let identity: string | undefined;

/** Changes whenever this code, a package that it runs or Node does, even if no version number of ours has. */
export function programIdentity(): string {
  identity ??= JSON.stringify([
    process.versions,
    signatureOf(statSync(fileURLToPath(import.meta.url))),
    [...versionsUnder(installationFolder(), new Map()).values()],
  ]);
  return identity;
}

function versionsUnder(folder: string, found: Map<string, string>): Map<string, string> {
  const { name, version, dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  found.set(folder, `${name}@${version}`);
  for (const dependency of Object.keys(dependencies)) {
    const installed = findPackage(dependency, folder);
    if (installed && !found.has(installed)) versionsUnder(installed, found);
  }
  return found;
}
