import { readFeed } from "@mismiy/feeds";
import { expect, test } from "vitest";
import { item, meta, wxr } from "../../../test/wxr.js";
import { siteAddressOf } from "../feed/addresses.ts";
import { indexItems } from "./items.ts";
import { shownHtml } from "./text.ts";

const picture = (id, order) =>
  item(id, { post_type: "attachment", post_parent: 1, menu_order: order, attachment_url: `/${id}.png` });
const { feed } = readFeed(
  wxr([
    item(1, {}, { rest: meta("footnotes", '[{"id":"u1","content":"A <b>note</b>"}]') }),
    item(20, { post_type: "wp_block" }, { text: "<!-- wp:paragraph --><p>Pattern</p><!-- /wp:paragraph -->" }),
    picture(2, 9),
    picture(3, 1),
  ]),
);

function show(stored) {
  const warnings = [];
  const conversion = {
    openSnippet: ({ name, named }) => `{${name} ${Object.values(named)}}`,
    warn: (cause) => warnings.push(cause),
  };
  const context = { entry: feed.entries[0], index: indexItems(feed.entries), site: siteAddressOf(feed), conversion };
  return { html: shownHtml(stored, context), warnings };
}

const FILM = "https://youtu.be/abcdefghijk";
const PLAYER = "<p>{youtube abcdefghijk}</p>";

test.each([
  [
    '[code lang="cpp"]\n#include <vector>\n[/code]',
    '<pre><code class="language-cpp">#include &lt;vector>\n</code></pre>',
  ],
  ['<pre class="brush: js; gutter: false">a</pre>', '<pre><code class="language-js">a</code></pre>'],
  [
    '<!-- wp:code {"language":"go"} -->\n<pre><code>a</code></pre><!-- /wp:code -->',
    '<pre><code class="language-go">a</code></pre>',
  ],
  ['<!-- wp:block {"ref":20} /-->', "<p>Pattern</p>"],
  ["<!-- wp:footnotes /-->", '<ol class="footnotes"><li id="u1">A <b>note</b></li></ol>'],
  ["[[gallery]] [sic] <!--more Read on-->", "&#91;gallery] [sic] <!--more-->"],
  [`<code>[gallery]</code><pre>\n${FILM}\n[x a=1]</pre>`, `<code>[gallery]</code><pre>\n${FILM}\n[x a=1]</pre>`],
  ["[gallery]", '<p><img src="/3.png" alt=""></p><p><img src="/2.png" alt=""></p>'],
  ['[gallery ids="2"]', '<p><img src="/2.png" alt=""></p>'],
  ['[caption caption="A [b]"]<img alt="">[/caption]', '<figure><img alt=""><figcaption>A [b]</figcaption></figure>'],
  ['[caption id="a"]<img alt=""> A [b][/caption]', '<figure><img alt=""><figcaption>A [b]</figcaption></figure>'],
  [`[embed]${FILM}[/embed]`, PLAYER],
  [`[youtube=${FILM}&w=640]`, PLAYER],
  [`See ${FILM}\n${FILM}`, `See ${FILM}\n${PLAYER}`],
  [`<figure class="wp-block-embed"><div>\n${FILM}\n</div><figcaption>A</figcaption></figure>`, `${PLAYER}<p>A</p>`],
  [
    '[video poster="https://a.example/p.png" mp4="https://a.example/v.mp4"][/video]',
    "<p>{video https://a.example/v.mp4}</p>",
  ],
  ["[audio https://a.example/s.mp3]", '<p><audio controls preload="none" src="https://a.example/s.mp3"></audio></p>'],
])("%j is shown as %j", (stored, html) => {
  expect(show(stored)).toEqual({ html, warnings: [] });
});

test("a plugin's shortcode stays, with one warning", () => {
  const html = '[box a="1"]Words[/box] [my_tag]';
  expect(show(html)).toEqual({ html, warnings: [expect.stringContaining("needs a plugin")] });
});
