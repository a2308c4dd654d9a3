import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, renameSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { BARE, META, post, tinySite } from "../../../site/test/tiny-site.js";
import { BIN, mismiy, PATIENCE, start } from "../../test/command.js";

const A = { "posts/2024-01-01-a.md": post("A", "tags: t") };

test("a good build prints one line, and names what it held back", () => {
  const site = tinySite({ ...A, "posts/2999-01-01-b.md": post("B"), "posts/c.md": post("C") });
  expect(mismiy(site)).toEqual({
    status: 0,
    stdout: `Held back posts/2999-01-01-b.md: it is dated 2999-01-01 00:00 +00:00.
Held back posts/c.md: it has no date.
Built 1 post, 0 pages and 1 tag into pub (6 files written).
`,
    stderr: "",
  });
  expect(mismiy(site, ["--quiet", "build"])).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("many drafts with one reason are counted, not listed", () => {
  const undated = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`posts/n${10 + at}.md`, post("N")]));
  expect(mismiy(tinySite({ ...A, ...undated }), ["check"]).stdout).toBe(
    "Held back 30 files, such as posts/n10.md: they have no date.\nChecked 1 post, 0 pages and 1 tag: no problems.\n",
  );
});

test("a file in place of a folder is not blamed", () => {
  expect(mismiy(tinySite(A), ["posts/2024-01-01-a.md"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^posts\/2024-01-01-a.md: error: This is a file.*\n.*give a folder, like posts/),
  });
});

test("--poll needs --watch", () => {
  expect(mismiy(tinySite(A), ["--poll"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--watch") });
});

test("the flags name the folders and override META.yaml", () => {
  const site = tinySite(
    {
      "notes/META.yaml": `${META}kind: post`,
      "notes/2030-08-01-a.md": post("A"),
      "t/post.html": "{{published.month_name}} {{url}} {{site.id}} {{is_draft}}",
      "s/x.txt": "x",
    },
    {},
  );
  const args =
    "notes -t t -s s -o out -d --as-of 2031-01-01 --locale fr-FR --url https://b.example --feed-id urn:x:1 --no-cache";
  expect(mismiy(site, args.split(" ")).stderr).toBe("");
  expect(site.tree("out")).toMatchObject({
    "2030-08-01-a.html": "août https://b.example/2030-08-01-a.html urn:x:1 false",
    "x.txt": "x",
  });
  expect(site.has(".mismiy-cache")).toBe(false);
});

test("another TZ and LANG give the same bytes", () => {
  const site = tinySite(
    { "posts/META.yaml": META, "posts/2024-01-01-a.md": post("Ia", "tags: [I, ä, z]\nupdated: 2024-06-01 23:30") },
    {},
  );
  mismiy(site, ["--no-cache", "-o", "one"], { env: { TZ: "Pacific/Auckland", LC_ALL: "tr_TR.UTF-8" } });
  mismiy(site, ["--no-cache", "-o", "two"], { env: { TZ: "America/Los_Angeles", LC_ALL: "sv_SE.UTF-8" } });
  expect(site.tree("one")).toEqual(site.tree("two"));
});

describe("an interrupted build", () => {
  const edition = (name) =>
    Object.fromEntries(
      Array.from({ length: 400 }, (_, n) => [
        `posts/${n % 2 ? name : "both"}/${n}.md`,
        post(name, "date: 2024-01-01", name.repeat(2000)),
      ]),
    );
  const published = (site) => Object.entries(site.tree("pub")).filter(([name]) => !name.startsWith(".mismiy-staging"));
  const staged = (site) =>
    existsSync(site.path("pub/.mismiy-staging")) && readdirSync(site.path("pub/.mismiy-staging"), { recursive: true });

  test.each([
    ["as it stages files", (site) => staged(site).length > 20],
    ["as it removes files", (site) => !site.has("pub/old/99.html")],
    ["as it moves files in", (site) => site.has("pub/new")],
  ])("leaves whole files when killed %s, and the next build equals a fresh one", async (_, isDue) => {
    const site = tinySite(edition("old"));
    mismiy(site);
    const before = site.tree("pub");
    site.write({ "posts/old": null, ...edition("new") });
    mismiy(site, ["-o", "new", "--no-cache"]);
    const after = site.tree("new");

    const { child, ended } = start(site, []);
    const due = () => {
      try {
        return isDue(site);
      } catch {
        return false;
      }
    };
    while (child.exitCode === null && !due()) await setImmediate();
    child.kill("SIGKILL");
    await ended;
    const halfWritten = published(site).filter(([name, text]) => ![before[name], after[name]].includes(text));
    expect(halfWritten.map(([name]) => name).filter((name) => !/record|\/$/.test(name))).toEqual([]);

    site.write({ "posts/new": null, ...edition("third") });
    mismiy(site);
    mismiy(site, ["-o", "fresh", "--no-cache"]);
    expect(site.tree("pub")).toEqual(site.tree("fresh"));
  });

  test("changes nothing when a write fails", () => {
    const site = tinySite(A);
    mismiy(site);
    const before = site.tree("pub");
    site.write({ "posts/2024-01-01-a.md": post("B", "", "long ".repeat(10_000)) });
    const limited = ["-c", 'ulimit -f 16; exec "$0" "$1"', process.execPath, BIN];
    const { status, stderr } = spawnSync("sh", limited, { cwd: site.root, encoding: "utf8", env: { NO_COLOR: "1" } });
    expect([status, stderr.split("\n")[0]]).toEqual([
      1,
      "pub: error: The site cannot be written: the file is larger than this system allows.",
    ]);
    expect(site.tree("pub")).toEqual(before);
  });
});

test.each(["--watch", "--watch --poll"])("%s sees every kind of change, and outlives mistakes", async (flags) => {
  const { "templates/post.html": layout, ...rest } = BARE;
  const site = tinySite(
    {
      ...A,
      "posts/META.yaml": `${META}theme: ./look`,
      "look/templates/post.html": layout,
      "look/static/css/t.css": "a",
    },
    rest,
  );
  const running = start(site, flags.split(" "));
  await running.printed(/Watching/);
  const becomes = (name, text) =>
    expect.poll(() => (site.has(`pub/${name}`) ? site.read(`pub/${name}`) : null), PATIENCE).toBe(text);

  site.write({ "posts/.a.tmp": post("Renamed in") });
  renameSync(site.path("posts/.a.tmp"), site.path("posts/2024-01-01-a.md"));
  await becomes("2024-01-01-a.html", "Renamed in|<p>Text.</p>\n");

  site.write({ "look/templates/post.html": "{{title}} {{site.title}}", "posts/new/deep/draft.md": post("Draft") });
  await becomes("new/deep/draft.html", "Draft Notes");
  site.write({ "posts/META.yaml": "tz: Nowhere" });
  await running.printed(/posts\/META.yaml:1: error/);
  site.write({ "posts/META.yaml": `${META.replace("Notes", "Mended")}theme: ./look` });
  await becomes("new/deep/draft.html", "Draft Mended");

  renameSync(site.path("look"), site.path("away"));
  await running.printed(/There is no theme folder/);
  renameSync(site.path("away"), site.path("look"));
  site.write({ "look/static/css/t.css": "b" });
  await becomes("css/t.css", "b");
  site.write({ "static/s.css": "a", "pages/p.md": post("Page") });
  await becomes("s.css", "a");
  await becomes("p.html", "Page|<p>Text.</p>\n");
  for (const text of ["b", "c"]) {
    site.write({ static: null });
    site.write({ "static/s.css": text });
    await becomes("s.css", text);
  }
  for (let save = 0; save <= 40; save++) {
    site.write({ "posts/new/deep/draft.md": post(`Save ${save}`) });
    await new Promise((resolve) => setTimeout(resolve, 4));
  }
  await becomes("new/deep/draft.html", "Save 40 Mended");
  site.write({ "posts/new": null });
  await becomes("new/deep/draft.html", null);

  running.child.kill("SIGINT");
  expect(await running.ended).toEqual([0, null]);
});
