import { expect, test } from "vitest";
import { expandWordPressHtml } from "./wordpress-html.ts";

test.each([
  [
    '[code lang="cpp"]\n#include <vector>\n[/code]',
    '<pre><code class="language-cpp">#include &lt;vector>\n</code></pre>',
  ],
  ['<!-- wp:block {"ref":20} /-->', "<p>Pattern 20</p>"],
  ["<!-- wp:footnotes /-->", '<ol class="footnotes"><li id="u1">A <b>note</b></li></ol>'],
  ["[gallery] <!--more Read on-->", "[gallery] <!--more-->"],
])("%j is shown as %j", (stored, shown) => {
  const pattern = (id) => `<!-- wp:paragraph --><p>Pattern ${id}</p><!-- /wp:paragraph -->`;
  expect(expandWordPressHtml(stored, pattern, '[{"id":"u1","content":"A <b>note</b>"}]')).toBe(shown);
});
