import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const PACKAGES = new URL("../../packages/", import.meta.url);

// The arrows of docs/architecture.md.
const MAY_IMPORT = {
  xml: [],
  atom: ["xml"],
  feeds: ["atom", "xml"],
  core: [],
  render: ["core"],
  site: ["atom", "core", "feeds", "render", "xml"],
  cli: ["atom", "core", "feeds", "render", "site"],
};

function sourcesOf(name) {
  const folder = new URL(`${name}/src/`, PACKAGES);
  const files = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file));
  return files.map((file) => ({ url: new URL(file, folder), text: readFileSync(new URL(file, folder), "utf8") }));
}

test.each(readdirSync(PACKAGES))("%s imports only what it may, and declares it", (name) => {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(new URL(`${name}/package.json`, PACKAGES), "utf8"));
  // The command is bundled, so what it imports is only needed to build it.
  const declared = Object.keys((name === "cli" ? devDependencies : dependencies) ?? {});
  const own = new URL(`${name}/src/`, PACKAGES).href;
  const faults = sourcesOf(name).flatMap(({ url, text }) =>
    [...text.matchAll(/^(?:import|export|\})[^"\n]* from "([^"]+)";$|\bimport\("([^"]+)"\)/gm)]
      .map((match) => match[1] ?? match[2])
      .filter((target) => {
        if (target.startsWith(".")) return !new URL(target, url).href.startsWith(own);
        const [imported, sibling] = /^(?:@mismiy\/([^/]+)|@[^/]+\/[^/]+|[^/]+)/.exec(target);
        return (
          !target.startsWith("node:") &&
          (!declared.includes(imported) || (sibling && !MAY_IMPORT[name].includes(sibling)))
        );
      }),
  );
  expect(faults).toEqual([]);
});

test.each(readdirSync(PACKAGES).filter((name) => name !== "cli"))("%s neither prints nor exits", (name) => {
  const guilty = sourcesOf(name).filter(({ text }) => /\bprocess\.(?:exit|stdout|stderr)/.test(text));
  expect(guilty.map(({ url }) => url.pathname)).toEqual([]);
});
