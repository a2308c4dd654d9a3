import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

/** Each `js` block of a package's README, with the block after it, which shows what it prints. */
export function readmeExamples(folder) {
  const blocks = [...readFileSync(new URL("README.md", folder), "utf8").matchAll(/^```(\w+)\n(.*?)^```$/gms)];
  return blocks.flatMap(([, language, code], index) =>
    language === "js" ? [{ code, shown: blocks[index + 1]?.[2] }] : [],
  );
}

/** Runs a module in the package's folder, where the package's own name leads to its build. */
export function run(code, folder) {
  return execFileSync(process.execPath, ["--input-type=module"], { cwd: folder, input: code, encoding: "utf8" });
}

/** Every package or built-in that the built code imports. */
export function importedPackages(folder) {
  const dist = new URL("dist/", folder);
  const files = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(".js"));
  const code = files.map((name) => readFileSync(new URL(name, dist), "utf8")).join("\n");
  const imports = code.matchAll(
    /^(?:import|export)\b[^;"]*(?:from|(?<=import)) "([^"]+)"|\b(?:import|require)\(([^)]*)/gm,
  );
  const names = [...imports].map((match) => match[1] ?? match[2]);
  return [...new Set(names.filter((name) => !name.startsWith(".")))].sort();
}
