// Times `mismiy import` on a seeded WordPress export, as a whole process.
// Usage: node bench/import.mjs [--technical] [MEGABYTES] [PATH/TO/mismiy.js ...]
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Markdown } from "../packages/render/dist/index.js";
import { withoutHighlighting } from "../packages/render/dist/internal.js";
import { posts } from "./posts.mjs";

const WORDS = "the a of garden river light morning we walked to and found small stone bridge under old trees".split(
  " ",
);
// Loaded into the command, since Node cannot ask for the CPU time of a child process.
const REPORT_CPU = `import { writeSync } from "node:fs"; import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => writeSync(3, JSON.stringify(process.cpuUsage())));`;

let state = 1;
function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}
const pick = (items) => items[below(items.length)];
const times = (count, make) => Array.from({ length: count }, make);
const words = (count) => times(count, () => pick(WORDS)).join(" ");
const phrase = () =>
  pick([
    `<em>${words(2)}</em>`,
    `<strong>${words(2)}</strong>`,
    `<a href="https://other.example/${below(999)}">${words(3)}</a>`,
    `<code>${words(1)}</code>`,
    words(3),
  ]);
const paragraph = () => times(2 + below(3), () => `${words(8)} ${phrase()} ${words(5)}.`).join(" ");
const row = (cell) => `<tr>${times(3, () => `<${cell}>${words(2)}</${cell}>`).join("")}</tr>`;
const OTHER_BLOCKS = [
  () => `<h2 class="wp-block-heading">${words(4)}</h2>`,
  () => `<ul>${times(4, () => `<li>${words(5)} ${phrase()}</li>`).join("\n")}</ul>`,
  () => `<blockquote><p>${paragraph()}</p></blockquote>`,
  () => `<pre><code class="language-js">${times(5, () => `  call("${words(3)}");`).join("\n")}</code></pre>`,
  () => `<figure><img src="https://other.example/${below(999)}.jpg" alt="${words(3)}" width="1024"></figure>`,
  () => `<table><thead>${row("th")}</thead><tbody>${times(3, () => row("td")).join("")}</tbody></table>`,
];

/** Half of the posts are from the block editor, and half from the classic one, which stores no `<p>`. */
function plainHtml(id) {
  const text = id % 2 ? () => `<!-- wp:paragraph -->\n<p>${paragraph()}</p>\n<!-- /wp:paragraph -->` : paragraph;
  return times(8 + below(12), () => (below(3) ? text() : pick(OTHER_BLOCKS)())).join("\n\n");
}

const technicalPosts = posts(1e6, { isTechnical: true });
const markdown = new Markdown([withoutHighlighting]);
async function technicalHtml(id) {
  const html = await markdown.render(technicalPosts.next().value.markdown);
  // The export's posts have other addresses, so each link within the site is pointed at the post before.
  return html.replace(/href="\/[^"]*"/g, `href="/post-${Math.max(1, id - 1)}/"`);
}

function item(id, html) {
  const date = new Date(Date.UTC(2010, 0, id)).toISOString().slice(0, 19).replace("T", " ");
  const tag = pick(WORDS);
  return `<item><title>${words(5)}</title><link>https://blog.example/post-${id}/</link><dc:creator>Bench</dc:creator>
<guid isPermaLink="false">https://blog.example/?p=${id}</guid><content:encoded><![CDATA[${html}]]></content:encoded>
<wp:post_id>${id}</wp:post_id><wp:post_date>${date}</wp:post_date><wp:post_date_gmt>${date}</wp:post_date_gmt>
<wp:post_name>post-${id}</wp:post_name><wp:status>publish</wp:status><wp:post_type>post</wp:post_type>
<category domain="post_tag" nicename="${tag}">${tag}</category></item>\n`;
}

const { values, positionals } = parseArgs({ options: { technical: { type: "boolean" } }, allowPositionals: true });
const [megabytes = "9", ...given] = positionals;
const htmlOf = values.technical ? technicalHtml : plainHtml;
const commands = given.length > 0 ? given : [fileURLToPath(new URL("../packages/cli/bin/mismiy.js", import.meta.url))];
let items = "";
let count = 0;
while (items.length < Number(megabytes) * 1e6) {
  count++;
  items += item(count, await htmlOf(count));
}

const folder = mkdtempSync(join(tmpdir(), "mismiy-bench-import-"));
try {
  const file = join(folder, "export.xml");
  writeFileSync(
    file,
    `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:wp="http://wordpress.org/export/1.2/">
<channel><title>Bench</title><link>https://blog.example/</link><wp:wxr_version>1.2</wp:wxr_version>\n${items}</channel></rss>\n`,
  );
  console.log(`${megabytes} MB, ${count} posts`);
  for (const [at, command] of commands.entries()) {
    const cwd = join(folder, `site-${at}`);
    mkdirSync(cwd);
    const start = performance.now();
    const { status, output } = spawnSync(
      process.execPath,
      ["--import", `data:text/javascript,${encodeURIComponent(REPORT_CPU)}`, resolve(command), "import", file],
      { cwd, stdio: ["ignore", "pipe", "pipe", "pipe"], encoding: "utf8", maxBuffer: 2 ** 28 },
    );
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`${command} ended with status ${status}:\n${output[2]}`);
    const { user, system } = JSON.parse(output[3]);
    console.log(
      `${command}: ${seconds.toFixed(2)} s, CPU ${(user / 1e6).toFixed(2)} s user + ${(system / 1e6).toFixed(2)} s system`,
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
