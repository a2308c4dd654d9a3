import { expect, test } from "vitest";
import { errorsOf, lines, post, tinySite } from "../../test/tiny-site.js";
import { Builder } from "../index.ts";
import { readThemeContents } from "../themes/files.ts";

const A = "posts/2024-01-01-a.md";

test.each([1, 2])("feeds get their own HTML and excerpt, on %i threads", async (threads) => {
  const site = tinySite({
    [A]: post("A", "", "{{< where é.png >}}\n\n<!--more-->\n\n{{< youtube x >}}"),
    "templates/snippets/where.html":
      '{{#is_feed}}<a href="{{args.0}}">{{site.title}}</a>{{/is_feed}}{{^is_feed}}é{{/is_feed}}',
  });
  await site.build({ threads });
  const lead = '<p><a href="https://example.org/blog/%C3%A9.png">Notes</a></p>';
  const url = "https://www.youtube.com/watch?v=x";
  const [{ summary, content }] = site.feed().entry;
  expect([summary, content]).toEqual([lead, `${lead}\n<!--more-->\n<p><a href="${url}">${url}</a></p>\n`]);
  expect(site.read("pub/2024-01-01-a.html")).toMatch(/^A\|<p>é<\/p>\n<!--more-->\n<figure class="video">\n<iframe /);
});

test("a template's mistake counts once, and only if a post uses it", async () => {
  const site = tinySite({ [A]: post("A"), "templates/snippets/bad.html": "\n{{#a}}" });
  await site.build();
  site.write({ [A]: post("A", "", "{{< bad >}}"), "posts/2024-01-02-b.md": post("B", "", "{{< bad >}}") });
  expect(await errorsOf(site.build())).toEqual(["templates/snippets/bad.html:2 The section “a” is not closed."]);
});

test("check gives the line of a broken link in an argument", async () => {
  const site = tinySite({ [A]: post("A", "", 'Of gone.png:\n\n{{< figure src="gone.png" >}}') });
  const errors = await errorsOf(new Builder(site.options()).check());
  expect(errors.map((error) => error.split(" ")[0])).toEqual([`${A}:5`]);
});

test("a stray closing tag is a warning at its line in the file", async () => {
  const site = tinySite({ [A]: post("A", "", "{{< /figure >}}") });
  expect(lines((await site.build()).warnings)).toEqual([`${A}:3 {{< /figure >}} closes a snippet that is not open.`]);
});

test("a theme's contents include its snippets and their partials", () => {
  const names = [...readThemeContents({ root: tinySite({}).root }).files.keys()];
  expect(names).toEqual(
    expect.arrayContaining(["templates/snippets/vimeo.html", "templates/partials/player-style.html"]),
  );
});
