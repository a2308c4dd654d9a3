import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../../packages/site/test/scratch.js";

const changeset = (...lines) => `---\n${lines.join("\n")}\n---\n\nA change.\n`;

function workspace(files) {
  const manifest = (name, rest) => JSON.stringify({ name: `@mismiy/${name}`, version: "1.0.0", ...rest });
  return scratch({
    "packages/cli/package.json": manifest("cli", { devDependencies: { "@mismiy/site": "workspace:^" } }),
    "packages/site/package.json": manifest("site", { dependencies: { "@mismiy/theme": "workspace:^" } }),
    "packages/apart/package.json": manifest("apart"),
    "themes/theme/package.json": manifest("theme"),
    ...files,
  });
}

function runScript(name, { root }) {
  const script = fileURLToPath(new URL(`../../scripts/${name}.mjs`, import.meta.url));
  return spawnSync(process.execPath, [script], { cwd: root, encoding: "utf8" });
}

test.each([
  [['"@mismiy/site": patch'], ['"@mismiy/cli": patch']],
  [['"@mismiy/theme": minor'], ['"@mismiy/cli": minor']],
  [['"@mismiy/site": major', '"@mismiy/theme": patch'], ['"@mismiy/cli": minor']],
  [['"@mismiy/site": patch', '"@mismiy/cli": major'], []],
  [['"@mismiy/apart": minor'], []],
])("a changeset for %j gains %j", (lines, added) => {
  const folder = workspace({ ".changeset/a.md": changeset(...lines) });
  expect(runScript("bump-command", folder)).toMatchObject({ status: 0, stderr: "" });
  expect(folder.read(".changeset/a.md")).toBe(changeset(...added, ...lines));
});

test("a release is refused while a package is at 0.0.0", () => {
  expect(runScript("check-versions", workspace()).status).toBe(0);
  const folder = workspace({ "themes/new/package.json": '{"name":"@mismiy/new","version":"0.0.0"}' });
  expect(runScript("check-versions", folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("0.0.0: @mismiy/new."),
  });
});
