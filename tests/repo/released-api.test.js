import { expect, test } from "vitest";
import * as core from "../../packages/core/dist/index.js";
import * as render from "../../packages/render/dist/index.js";
import { scratch } from "../../packages/site/test/scratch.js";

// A script of the kind that could be written against the first release, in which core and render exported all this.
test("a site can still be put together from the parts of core and render", () => {
  const { root, path } = scratch({
    "posts/META.yaml": "title: Notes\nurl: https://example.org/",
    "templates/post.html": "{{href}} {{url}} {{description}} {{{body}}}{{#tags}}{{href}}{{/tags}}",
    "templates/list.html": "{{url}} {{#reverse_chronological}}{{{summary}}}{{/reverse_chronological}}",
  });
  const report = new core.Report();
  const yes = () => true;
  const syntax = { isId: yes, isLink: yes, isEmail: yes, isLanguage: yes, isMediaType: yes };
  const settings = core.readSettings(root, [path("posts")], syntax, report);
  const source = { text: "title: A\ntags: t\n\nText", file: "a.md", name: "x/2024-01-01-a", siteUrl: null, syntax };
  const read = core.readDocument({ ...source, folder: settings.folders[0] }, report).document;
  // A script may make its own documents, with only the keys that it knew of.
  const { address, ...document } = read;
  const site = core.assembleSite(settings, [document], { asOf: Date.now(), withDrafts: false }, report);

  const found = core.listFiles(
    path("templates"),
    { root, exclude: new Set(), visited: new Set(), report },
    "skip hidden",
  );
  const files = new Map(found.map((file) => [file.inner, file]));
  const [post, list] = ["post.html", "list.html"].map((name) => new render.Layout(name, files, report));
  const viewsOf = (body) =>
    new render.Views(site, {
      content: { key: () => body, body: () => body, excerpt: () => '<img src="a.png">', enclosures: () => [] },
      feedId: "urn:x:y",
      feedPath: "feed.atom",
      params: {},
      locale: "en",
      names: post.names,
    });
  const views = viewsOf("<p>Body</p>");
  const page = { path: "index.html", documents: site.posts, number: 1, count: 1, links: [] };
  const fingerprint = (body) => new render.Fingerprinter(post.names).of(viewsOf(body).document(document, []));

  expect(post.render(views.document(document, []), core.pagePath(document.name))).toBe(
    "x/2024-01-01-a.html https://example.org/x/2024-01-01-a.html Body <p>Body</p>tagged/t.html",
  );
  expect(list.render(views.index(page), page.path)).toBe('https://example.org/ <img src="x/a.png">');
  expect(list.render(views.tagged(site.tags.sets[0], { ...page, path: "tagged/t.html" }), "tagged/t.html")).toBe(
    'https://example.org/tagged/t.html <img src="../x/a.png">',
  );
  expect(post.files).toEqual([{ path: path("templates/post.html"), file: "templates/post.html", inner: "post.html" }]);
  expect(new Set(["a", "a", "b"].map(fingerprint)).size).toBe(2);
  expect(render.moveReference("#a", "x/a.html", "b.html")).toBe("x/a.html#a");
  expect(report.problems).toEqual([]);
});
