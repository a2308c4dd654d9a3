import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createFile } from "@mismiy/import/internal";
import { TEMPLATE_CONTRACT } from "@mismiy/render";
import { readThemeContents } from "@mismiy/site";
import type { Run } from "../command.ts";
import { fileExistsError } from "../file-exists-error.ts";
import { shellQuote } from "../wording.ts";

export const run: Run = (call, terminal) => {
  const [folder = "."] = call.operands;
  const name = packageName(resolve(folder));
  const { files, params, languages } = readThemeContents({ theme: "@mismiy/theme-default" });
  const manifest = {
    name,
    version: "0.1.0",
    description: "A theme for Mismiy",
    keywords: ["mismiy-theme"],
    license: "MIT",
    files: ["templates", "static", "languages"],
    mismiy: { contract: TEMPLATE_CONTRACT, params },
  };
  const contents: [string, string | Uint8Array][] = [
    ["package.json", `${JSON.stringify(manifest, null, 2)}\n`],
    ["README.md", readme(name)],
    ...[...files, ...languages].map(([file, path]): [string, Uint8Array] => [file, readFileSync(path)]),
  ];

  const taken = contents.map(([file]) => join(folder, file)).filter((path) => existsSync(path));
  if (taken.length > 0) throw fileExistsError(taken.slice(0, 1), "Name a new or empty folder.");
  for (const [file, content] of contents) createFile(join(folder, file), content);
  terminal.info(`Created the theme ${name} in ${folder}. To see it as you edit, run this in a site:
  mismiy serve --theme ${shellQuote(resolve(folder))}
Then, in the theme's folder:
  mismiy theme check
  npm publish`);
  return 0;
};

/** Turns a folder's name into one that npm accepts. A folder inside one such as `@scope` gives a scoped name. */
function packageName(folder: string): string {
  const plain = (text: string): string =>
    text
      .toLowerCase()
      .replace(/[^a-z\d._-]+/g, "-")
      .replace(/^[._-]+|-+$/g, "");
  const parent = basename(resolve(folder, ".."));
  return (parent.startsWith("@") ? `@${plain(parent)}/` : "") + (plain(basename(folder)) || "mismiy-theme");
}

function readme(name: string): string {
  return `# ${name}

A theme for the Mismiy blog generator, made from its default theme (MIT licence).

In your site's folder:

\`\`\`sh
npm install ${name}
\`\`\`

Then add this line to \`posts/META.yaml\`:

\`\`\`yaml
theme: "${name}"
\`\`\`

Its words follow the site's \`language\`, from the files in \`languages\`. To change one, set \`params\` in META.yaml. Their
names and defaults are in this package's \`package.json\`.
`;
}
