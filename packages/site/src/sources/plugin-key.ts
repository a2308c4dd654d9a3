import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findPackage } from "@mismiy/render";
import { digestOf, keyOf } from "../store/key.ts";
import { entryPoint } from "./plugins.ts";

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^./#][^/]*/;
const PURE_BUILT_IN = /^(?:node:)?(?:assert|buffer|events|path|punycode|querystring|string_decoder|url|util)(?:\/|$)/;
// These show code that may use more than the text it is given, or that loads a file which cannot be named in advance.
const REACHES_OUTSIDE =
  /\b(?:process|globalThis)\s*[.[]\s*["']?(?:env|argv|cwd|getBuiltinModule|process)|\bDate\b|\bMath\.random\b|\bcrypto\b|\bfetch\s*\(|\b(?:import|require)\s*\((?!\s*["'][^"'\n]+["']\s*\))/;

const keysWhenLoaded = new Map<string, string | null>();

/**
 * A key that changes whenever a plugin's output could, made from every file that it imports. Null if there can be no
 * such key, because the plugin may read a file, the clock or the environment. Any doubt gives null, which only costs time.
 */
export function pluginKey(url: string): string | null {
  const digests = new Map<string, string>();
  const key = addWithImports(fileURLToPath(url), digests) ? keyOf([...digests.values()]) : null;
  if (!keysWhenLoaded.has(url)) keysWhenLoaded.set(url, key);
  // Node keeps running the code that it first loaded, so after an edit the files no longer describe it.
  return keysWhenLoaded.get(url) === key ? key : null;
}

/** Returns false if the file, or one that it imports, may reach outside. */
function addWithImports(path: string, digests: Map<string, string>): boolean {
  if (digests.has(path)) return true;
  const code = readFileSync(path, "utf8");
  digests.set(path, digestOf(code));
  if (path.endsWith(".json")) return true;
  if (path.endsWith(".node") || REACHES_OUTSIDE.test(code)) return false;
  for (const [, name = ""] of code.matchAll(IMPORT)) {
    if (isBuiltin(name)) {
      if (PURE_BUILT_IN.test(name)) continue;
      return false;
    }
    const folder = join(path, "..");
    const packageName = PACKAGE_NAME.exec(name)?.[0];
    const installed = packageName && findPackage(packageName, folder);
    // A package may give `import` another build of its code than `require`. Its manifest has the version of both.
    if (installed) addWithImports(join(installed, "package.json"), digests);
    const imported = entryPoint(name, folder);
    // What leads nowhere is most often an example in a comment, or words in a message.
    if (imported ? !addWithImports(imported, digests) : installed || name.startsWith("file:")) return false;
  }
  return true;
}
