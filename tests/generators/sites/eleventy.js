const post = (head) => `---\n${head}\n---\nSome text.\n`;

export const sites = {
  "the feed plugin under a sub-path": {
    "eleventy.config.mjs": `import { feedPlugin } from "@11ty/eleventy-plugin-rss";
      export default async function (config) {
        config.addPassthroughCopy({ "./public/": "/" }).addPassthroughCopy("content/**/*.png");
        config.addPreprocessor("drafts", "*", (data) => (data.draft ? false : undefined));
        config.addPlugin(feedPlugin, { type: "atom", outputPath: "/feed/feed.xml", collection: { name: "posts", limit: 0 },
          metadata: { title: "Tides", language: "en", base: "https://example.org/", author: { name: "Editor" } } });
      }
      export const config = { pathPrefix: "/tides/", markdownTemplateEngine: "njk", dir: { input: "content", includes: "../_includes" } };`,
    "public/img/a.svg": "<svg/>",
    "content/blog/blog.11tydata.js": 'module.exports = { tags: ["posts"] };',
    "content/blog/2024-01-05-dated.md": post("title: Dated\ntags: [sea, Low Water]"),
    "content/blog/café.md": post("title: Café\ndate: 2024-02-01T23:30:00-05:00"),
    "content/blog/same/same.md": `${post("title: Same\ndate: 2024-02-03")}![A](a.png)`,
    "content/blog/same/a.png": "png",
    "content/blog/2024-02-04-trip/index.md": post("title: Trip"),
    "content/blog/script.md":
      '---js\nconst title = "Script";\nconst date = "2024-02-05";\nconst permalink = "/s.html";\n---\nText.',
    "content/blog/draft.md": post("title: Draft\ndate: 2024-02-06\ndraft: true"),
    "content/about.md": post("title: About"),
    "content/tags.njk":
      '---\npagination: { data: collections, size: 1, alias: tag, filter: [all, posts] }\npermalink: "/tags/{{ tag | slugify }}/"\n---\n{{ tag }}',
  },
  "Liquid permalinks and an RSS template": {
    ".eleventy.js": 'module.exports = (config) => { config.addPassthroughCopy("img"); };',
    ".eleventyignore": "README.md\nprivate",
    "README.md": "Notes.",
    "private/a.md": "Private.",
    "img/a.png": "png",
    "_data/site.json": '{ "title": "Kiln", "url": "https://example.org" }',
    "_includes/post.liquid": "---\ntags: post\n---\n{{ content }}",
    "entries/entries.json": `{ "layout": "post", "permalink": "/{{ page.date | date: '%Y/%m' }}/{{ title | slug }}/index.html" }`,
    "entries/a.md": post('title: "What\'s new: Größe & more (part 1)!"\ndate: 2023-04-15'),
    "entries/b.md": post("title: Own\ndate: 2023-05-15\npermalink: own/{{ page.fileSlug }}.html"),
    "contact.html": "---\ntitle: Contact\n---\n<p>Write to {{ site.title }}.</p>",
    "rss.njk": `---\npermalink: /rss.xml\n---\n<rss version="2.0"><channel><title>Kiln</title><link>{{ site.url }}</link><description>Kiln</description>
      {% for item in collections.post %}<item><title>{{ item.data.title }}</title><link>{{ site.url }}{{ item.url }}</link>
      <guid isPermaLink="false">kiln:{{ item.fileSlug }}</guid></item>{% endfor %}</channel></rss>`,
  },
  "computed data and the blog's own filters": {
    "eleventy.config.js": `const { DateTime } = require("luxon");
      const slugify = require("slugify");
      const rss = require("@11ty/eleventy-plugin-rss");
      const dir = { input: "src", output: "dist" };
      module.exports = function (config) {
        config.addPlugin(rss);
        config.addFilter("day", (date) => DateTime.fromJSDate(date, { zone: "utc" }).toFormat("yyyy/LL/dd"));
        config.addFilter("slug", (text) => { if (!text) return; return slugify(text, { lower: true, strict: true }); });
        return { dir, markdownTemplateEngine: "njk" };
      };`,
    "src/_data/metadata.js":
      'module.exports = () => ({ title: "Loom", url: process.env.LOOM_URL || "https://example.org/", feed: { path: "/atom.xml" } });',
    "src/posts/posts.json": '{ "tags": "posts", "permalink": "{{ page.date | day }}/{{ (slug or title) | slug }}/" }',
    "src/posts/a.md": post("title: It's Über 2.0\ndate: 2022-12-31"),
    "src/posts/b.md": post("title: B\nslug: Chosen\ndate: 2022-01-02 23:00:00"),
    "src/notes/notes.11tydata.js": `module.exports = { tags: ["posts"], eleventyComputed: {
      permalink: (data) => (data.draft ? false : "/n" + data.page.filePathStem.replace("/notes", "") + "/") } };`,
    "src/notes/2022-03-04-c.md": post("title: C"),
    "src/notes/d.md": post("title: D\ndraft: true\ndate: 2022-03-05\neleventyExcludeFromCollections: true"),
    "src/feed.njk": `---\npermalink: "{{ metadata.feed.path }}"\n---\n<feed xmlns="http://www.w3.org/2005/Atom"><title>Loom</title><id>{{ metadata.url }}</id>
      {%- for post in collections.posts | reverse %}{% set address %}{{ post.url | url | absoluteUrl(metadata.url) }}{% endset %}
      <entry><title>{{ post.data.title }}</title><link href="{{ address }}"/><id>{{ address }}</id></entry>{%- endfor %}</feed>`,
  },
};
