// Jekyll sites, each as an object of path → text.
const page = (metadata, text = "Some text.") => `---\n${metadata}\n---\n${text}\n`;

const posts = {
  "_posts/2020-01-05-plain.md": page("title: Plain"),
  "_posts/2020-2-3-Short Date & Caps.markdown": page("title: Caps\ncategory: Field Notes"),
  "_posts/2020-03-01-café-日本語.md": page("title: Café\ncategories: Food Été\ntags: a b"),
  "_posts/2020-04-01-bare-time.md": page("title: Bare\ndate: 2020-04-01 01:30:00"),
  "_posts/2020-04-02-quoted-time.md": page('title: Quoted\ndate: "2020-04-02 01:30:00"'),
  "_posts/2020-04-03-no-seconds.md": page("title: Minutes\ndate: 2020-04-03 23:30"),
  "_posts/2020-04-04-offset.md": page("title: Offset\ndate: 2020-12-31 23:30:00 -0800"),
  "_posts/2020-04-05-day-only.md": page("title: Day\ndate: 2020-04-07"),
  "_posts/2020-05-01-slug.md": page("title: Slug\nslug: My_Own slug\ncategories: [One, two]\ncategory: three"),
  "_posts/2020-05-02-own.md": page("title: Own\npermalink: /elsewhere/own/"),
  "_posts/2020-05-03-v1.2...released.md": page("title: First\ntitle: Twice"),
  "_posts/old/2020-06-01-markup.html": page("title: Markup", "<p>In <em>HTML</em>.</p>"),
  "_posts/2020-06-02-bare.md": "No metadata at all.\n",
  "_posts/2020-06-03-hidden.md": page("title: Hidden\npublished: false"),
  "_posts/undated.md": page("title: Undated"),
  "travel/Asia/_posts/2020-07-01-trip.md": page("title: Trip\ncategories: [rail]"),
  "_drafts/idea.md": page("title: Idea"),
  "about.md": page("title: About"),
  "projects/index.md": page("title: Projects"),
  "projects/kite.html": page("title: Kite", "<p>A kite.</p>"),
  "assets/a b.txt": "A file.\n",
};

const site = (config, more = {}) => ({
  "_config.yml": `title: Notes\nurl: https://example.org\n${config}\n`,
  ...posts,
  ...more,
});
const withFeed = (config, more) =>
  site(`plugins: [jekyll-feed, jekyll-redirect-from]\nfeed: { posts_limit: 99 }\n${config}`, more);

export const sites = {
  "the defaults": withFeed(""),
  "pretty addresses under a sub-path, west of UTC": withFeed(
    "permalink: pretty\nbaseurl: /blog\ntimezone: America/Los_Angeles",
    {
      "_posts/2020-08-01-moved.md": page("title: Moved\nredirect_from: [/was/here/, /and-here]"),
    },
  ),
  "ordinal addresses, east of UTC": withFeed("permalink: ordinal\ntimezone: Asia/Tokyo"),
  "week dates": withFeed("permalink: weekdate"),
  "no ending, and the feed elsewhere": site(
    "permalink: /:short_year/:i_month/:slug\nplugins: [jekyll-feed]\nfeed: { path: feeds/all.xml, posts_limit: 99 }",
  ),
  "defaults, collections and exclusions": withFeed(
    `permalink: none
include: [_pages, .well-known]
exclude: ["*.secret", private/]
collections:
  notes: { output: true }
  recipes: { output: true, permalink: "/eat/:name/" }
  people: {}
defaults:
  - { scope: { path: _posts/old }, values: { permalink: "/:long_month/:title.html" } }
  - { scope: { path: "", type: posts }, values: { permalink: "/:slugified_categories/:title/", categories: [all] } }`,
    {
      "_pages/now.md": page("title: Now\npermalink: /now/"),
      "_notes/deep/First Note.md": page("title: Note"),
      "_notes/deep/chart.txt": "A chart.\n",
      "_recipes/Pea_Soup.md": page("title: Soup"),
      "_people/someone.md": page("title: Someone"),
      ".well-known/security.txt": "Contact\n",
      "keys.secret": "Not for readers.\n",
      "private/diary.md": page("title: Diary"),
    },
  ),
  "an RSS template of its own": site("permalink: /:year/:title/\nbaseurl: /b", {
    "rss.xml": page(
      "layout: null",
      `<rss version="2.0"><channel><title>Notes</title><link>{{ site.url }}</link><description>Notes</description>
{% for item in site.posts %}<item><title>{{ item.title | xml_escape }}</title><pubDate>{{ item.date | date_to_rfc822 }}</pubDate>
{% assign address = item.url | prepend: site.baseurl | prepend: site.url %}<link>{{ address | xml_escape }}</link>
<guid isPermaLink="true">{{ address | xml_escape }}</guid></item>{% endfor %}</channel></rss>`,
    ),
  }),
  "the layout of Octopress, with an Atom template": {
    "_config.yml":
      "title: Notes\nurl: https://example.org\nsource: source\npermalink: /blog/:year/:month/:day/:title/\n",
    ...Object.fromEntries(Object.entries(posts).map(([path, text]) => [`source/${path}`, text])),
    "source/atom.xml": page(
      "layout: null",
      `<feed xmlns="http://www.w3.org/2005/Atom"><title>Notes</title><id>{{ site.url }}/</id><updated>{{ site.time | date_to_xmlschema }}</updated>
{% for post in site.posts limit: 99 %}<entry><title>{{ post.title | xml_escape }}</title><link href="{{ site.url }}{{ post.url | xml_escape }}"/>
<updated>{{ post.date | date_to_xmlschema }}</updated><id>tag:example.org,{{ post.date | date: "%Y-%m-%d" }}:{{ post.url | xml_escape }}</id></entry>{% endfor %}</feed>`,
    ),
  },
  "no settings": posts,
};
