import { describe, expect, test } from "vitest";
import { lines, META, post, tinySite } from "../../test/tiny-site.js";
import { BuildError, Builder } from "../index.ts";

const A = "posts/2024-01-01-a.md";
const B = "posts/2024-01-02-b.md";

async function problemsIn(files) {
  try {
    return (await new Builder(tinySite(files).options()).check()).warnings;
  } catch (error) {
    if (error instanceof BuildError) return error.problems;
    throw error;
  }
}

/** All that a check finds, as `severity file:line cause`. */
async function findings(files) {
  return (await problemsIn(files)).map((problem) => `${problem.severity} ${lines([problem])}`);
}

const inText = (text) => findings({ [A]: post("A", "", text) });

describe("a path on the writer's computer", () => {
  test.each([
    ["![a](@)", "C:\\Users\\me\\a.png"],
    ['<img src="@">', "D:\\pics\\b.png"],
    ["![c](@)", "file:///Users/me/c.png"],
    ['![c](@ "A title")', "file:///c.png"],
    ["![c](<@>)", "file:///Users/me/a b.png"],
    ["![a](@)", "C:\\My Pictures\\a.png"],
    ["[k]: @", "file:///k.png"],
    ["<@>", "file:///k.pdf"],
    ['<a href="@">x</a>', "FILE:///x.pdf"],
    ['<video poster="@"></video>', "e:/p.png"],
    ['<img src="@">', "\\\\server\\share\\e.png"],
    ["![a](@)", "/Users/me/a.png"],
    ["![a](@)", "~/Pictures/a.png"],
  ])("%s with %s is an error", async (markup, path) => {
    expect(await inText(markup.replace("@", path))).toEqual([
      `error ${A}:3 “${path}” is a path on one computer, which readers cannot reach.`,
    ]);
  });

  test("passes in code and in a sentence", async () => {
    expect(await inText("`![a](file:///a.png)` Open file:///tmp/a or C:\\Windows.\n\n    ![a](C:\\a.png)")).toEqual([]);
  });
});

test("a link that a space has left as text is a warning", async () => {
  expect(await inText("![a](my cat.png) and f[0](x: int), [a](\\alpha + 1)")).toEqual([
    `warning ${A}:3 “my cat.png” has a space in it, so the link shows on the page as text.`,
  ]);
});

test("colour codes pasted from a terminal are a warning", async () => {
  expect(await inText("```\n\u001b[32mok\u001b[0m\n```")).toEqual([
    `warning ${A}:4 The text has a terminal's colour codes, which readers see as marks like “[32m”.`,
  ]);
});

describe("a post's image", () => {
  test.each(["", "images: true\n"])("must exist, with %j in META.yaml", async (setting) => {
    expect(await findings({ "posts/META.yaml": META + setting, [A]: post("A", "image: gone.png") })).toEqual([
      `error ${A}:2 The image “gone.png” leads nowhere: the site has no gone.png.`,
    ]);
  });

  test.each(["a.svg", "/s.svg", "/blog/s.svg", "https://other.example/a.png", "none"])("%s passes", async (image) => {
    expect(await findings({ [A]: post("A", `image: ${image}`), "posts/a.svg": "", "static/s.svg": "" })).toEqual([]);
  });
});

describe("another generator's tag", () => {
  test.each(["{{ site.baseurl }}", "{{page.title}}", "{{ .Title }}", "{{ name | upcase }}", "{% toc %}"])(
    "%s is a warning in prose",
    async (tag) => {
      expect(await inText(`\`${tag}\`\n\nSee ${tag}.`)).toEqual([
        `warning ${A}:5 “${tag}” is a tag for another generator, and shows on the page as it is.`,
      ]);
    },
  );

  test("the others in the post are counted", async () => {
    const [{ remedy }] = await problemsIn({ [A]: post("A", "", "{{ a.b }} {{ c.d }} {% e %}") });
    expect(remedy).toBe("Replace it with Markdown or HTML. The text has 2 more, such as “{{ c.d }}”.");
  });

  test("code and TeX pass", async () => {
    expect(await inText("$\\frac{{a}}{b}$, {{1, 2}, {3}}\n\n```\n{{ page.title }}\n```")).toEqual([]);
  });
});

test("a malformed tag URI is reported once, where it is written", async () => {
  const files = {
    "posts/META.yaml": META.replace(/tag:.*/, "tag:myblog"),
    [A]: post("A"),
    [B]: post("B", "id: tag:b"),
  };
  expect(await findings(files)).toEqual([
    `warning ${B}:2 The id “tag:b” lacks the domain and date of a tag URI (RFC 4151 §2.1).`,
    "warning posts/META.yaml:2 The id “tag:myblog” lacks the domain and date of a tag URI (RFC 4151 §2.1).",
  ]);
});

test.each([
  ["updated: 2204-01-01", ["2204-01-01, is in the future."]],
  ["lastmod: 2025-02-01", ["2025-02-01, is in the future."]],
  ["updated: 2004-01-01", ["2004-01-01, is over a year before it was published."]],
  ["updated: 2024-12-31", []],
])("%s gives %j", async (line, causes) => {
  expect(await findings({ [A]: post("A", line) })).toEqual(
    causes.map((cause) => `warning ${A}:2 The date of its last update, ${cause}`),
  );
});

test("a decomposed name is a warning, and a composed one is not", async () => {
  const files = { "posts/2024-01-01-cafe\u0301.md": post("A"), "posts/2024-01-02-thé.md": post("B") };
  expect(await findings(files)).toEqual([expect.stringMatching(/^warning \S+cafe\u0301.md .*NFD.* address and id/)]);
});

test("a site whose posts are all held back says how many, and why", async () => {
  const files = { "posts/a.md": post("A"), "posts/b.md": post("B"), "posts/2999-01-01-c.md": post("C") };
  expect(await findings(files)).toEqual([
    "warning posts/META.yaml The site shows no posts, because all 3 are held back: 2 with no date, 1 dated in the future.",
  ]);
  expect(await findings({ ...files, [A]: post("A") })).toEqual([]);
});

test("an enclosure with no size names the key to set, and an empty file is named", async () => {
  const problems = await problemsIn({
    [A]: post("A", "enclosure:\n  url: https://other.example/a.mp3\n  length: 0"),
    [B]: post("B", "enclosure: b.mp3"),
    "posts/b.mp3": "",
  });
  expect(lines(problems)).toEqual([
    `${A}:3 The size of the enclosure “https://other.example/a.mp3” is not known, and podcast apps expect it.`,
    `${B}:2 The enclosure “b.mp3” is an empty file.`,
  ]);
  expect(problems[0].remedy).toContain("“length:”");
});

describe("one run", () => {
  const broken = { [B]: post("B", "", "[x](gone.html) [a](2024-01-01-a.md#part) [t](tagged/t.html)") };
  const brokenLink = `error ${B}:3 “gone.html” leads nowhere: the site has no gone.html.`;

  test.each(["draft: maybe", "date: 2024-13-45", 'summary: "Open', "enclosure: gone.mp3"])(
    "reports “%s” and a broken link, and does not blame links to the faulty post",
    async (line) => {
      expect(await findings({ ...broken, [A]: `---\ntitle: A\ntags: t\n${line}\n---\n# Part\n` })).toEqual([
        expect.stringMatching(`^error ${A}:4 `),
        brokenLink,
      ]);
    },
  );

  test("reports a faulty template and a broken link", async () => {
    const files = { ...broken, [A]: post("A", "tags: t", "# Part"), "templates/post.html": "{{#open}}" };
    expect(await findings(files)).toEqual([brokenLink, expect.stringMatching(/^error templates\/post.html:1 /)]);
  });

  test("judges no link while the settings have an error", async () => {
    expect(await findings({ ...broken, "posts/META.yaml": "url: nowhere" })).toEqual([
      expect.stringMatching(/^error posts\/META.yaml:1 /),
    ]);
  });
});

test("a link may leave out .html", async () => {
  expect(
    await findings({ [A]: post("A", "", "[x](/blog/x) [y](x#part)"), "pages/x.md": post("X", "", "# Part") }),
  ).toEqual([]);
});

test.each(["2024-01-02-b", "img/b", "2024-01-02-b.assets"])("the picture in %s is offered first", async (folder) => {
  const files = { [B]: post("B", "", "![](1.png)"), "posts/2024-01-01-a/1.png": "", [`posts/${folder}/1.png`]: "" };
  expect(await problemsIn(files)).toMatchObject([{ remedy: `Did you mean ${folder}/1.png?` }]);
});
