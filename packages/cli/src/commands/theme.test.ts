import { expect, test } from "vitest";
import { scratch } from "../../../site/test/scratch.js";
import { META, post, tinySite } from "../../../site/test/tiny-site.js";
import { mismiy } from "../../test/command.js";

const site = (keys = "") =>
  tinySite({ "posts/META.yaml": META + keys, "posts/2024-01-01-a.md": post("A", "tags: t") }, {});

test("theme new writes a package that passes theme check, and never overwrites", () => {
  const folder = scratch();
  expect(mismiy(folder, ["theme", "new", "My Theme"]).status).toBe(0);
  expect(JSON.parse(folder.read("My Theme/package.json"))).toMatchObject({ name: "my-theme", mismiy: { contract: 1 } });
  expect(mismiy(folder, ["theme", "check", "My Theme"])).toEqual({
    status: 0,
    stdout: "Checked the theme My Theme: no problems.\n",
    stderr: "",
  });
  folder.write({ "My Theme/templates/post.html": "{{{title}}}" });
  expect(mismiy(folder, ["theme", "new", "My Theme"]).status).toBe(1);
  expect(mismiy({ root: folder.path("My Theme") }, ["theme", "check"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^templates\/post.html:1: error: “title” is a writer's text/),
  });
});

test("a theme from theme new ships the translations, and uses them", () => {
  const folder = site("language: de\ntheme: ./own");
  mismiy(folder, ["theme", "new", "own"]);
  expect(JSON.parse(folder.read("own/package.json")).files).toContain("languages");
  expect(mismiy(folder).stderr).toBe("");
  expect(folder.read("pub/index.html")).toContain(">Zum Inhalt springen<");
});

test.each(["", 'theme: "@mismiy/theme-cards"'])("ejecting everything leaves the site as it looked, with %j", (keys) => {
  const folder = site(keys);
  mismiy(folder, ["-o", "before"]);
  expect(mismiy(folder, ["theme", "eject"]).stdout).toContain("templates/post.html\n");
  mismiy(folder, ["-o", "after"]);
  expect(folder.tree("after")).toEqual(folder.tree("before"));
});

test("theme eject takes one file by its short name, and never overwrites", () => {
  const folder = site();
  expect(mismiy(folder, ["theme", "eject", "footer.html", "theme.css"]).stdout).toBe(
    "templates/partials/footer.html\nstatic/theme.css\n",
  );
  folder.write({ "static/theme.css": "mine" });
  expect(mismiy(folder, ["theme", "eject", "theme.css"]).status).toBe(1);
  expect(folder.read("static/theme.css")).toBe("mine");
  expect(mismiy(folder, ["theme", "eject", "../../x"]).status).toBe(2);
  expect(mismiy(folder, ["theme"]).stderr).toContain("needs one of these after it: new, eject, check.");
});
