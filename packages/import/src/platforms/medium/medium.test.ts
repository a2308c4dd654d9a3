import { expect, test } from "vitest";
import { importExport } from "../../../test/import-export.js";

const story = (
  title,
  html,
  id,
) => `<article class="h-entry"><h1 class="p-name">${title}</h1><section data-field="body"><section>
  <div class="section-divider"><hr></div><div>${html}</div></section></section><footer><a href="https://medium.com/p/${id}">
  <time class="dt-published" datetime="2024-01-02T03:04:05Z"></time></a><a class="p-canonical" href="https://medium.com/@me/s-${id}"></a></footer></article>`;

test("a story keeps its addresses, its id and its code, and has its title once", async () => {
  const html = `<h3 class="graf graf--title">A&nbsp;story</h3><p id="a1" class="graf">One</p><pre class="graf">a<br>  b</pre><pre>c</pre>
    <pre data-code-block-mode="2" data-code-block-lang="js"><span>d</span></pre><figure><script src="https://gist.github.com/me/1.js"></script></figure>`;
  const { textOf, built } = await importExport({ "posts/a.html": story("A story", html, "0123456789ab") });
  expect(textOf("posts/2024-01-02-s.md")).toMatch(
    /^One\n\n```\na\n {2}b\n\nc\n```\n\n```js\nd\n```\n\n.*gist\.github\.com\/me\/1[)>]\n$/,
  );
  expect(built["posts/2024-01-02-s.md"]).toContain("id: https://medium.com/p/0123456789ab\n");
  expect(built["posts/2024-01-02-s.md"]).toContain("- /@me/s-0123456789ab\n");
});

test("a short reply is named and left out, and a long one is a draft", async () => {
  const { result } = await importExport({
    "posts/short.html": story("Thanks.", "<p>Thanks. I agree.</p>", "a1"),
    "posts/long.html": story("Well…", `<p>Well ${"then ".repeat(200)}</p>`, "a2"),
    "posts/story.html": story("A poem", "<p>One line.</p>", "a3"),
  });
  expect(result).toMatchObject({ posts: 2, drafts: 1, leftOut: { reply: 1 } });
  expect(result.warnings.filter(({ file }) => file.endsWith("short.html"))).toHaveLength(1);
});
