const post = (head) => `---\n${head}\n---\nSome text.\n`;

const content = {
  "source/_posts/Hello_World.md": post(
    "title: Héllo, World!\ndate: 2024-01-05 00:30:00\ntags: [C++, Low Water]\ncategories: [Sea, Tide Pools]\nabbrlink: 1a2b",
  ),
  "source/_posts/你好 世界.md":
    "title: 你好\ndate: 2024/2/3 23:5:00\ncategories:\n- [A, B]\n- [C]\nabbrlink: 77\n---\nText.",
  "source/_posts/sub/2023-03-04-deep.md": post("title: Deep\ndate: 2023-03-04T02:00:00+08:00\nabbrlink: c3"),
  "source/_posts/2023-05-06-dated.name.md": post("title: Dated\ndate: 2023-05-06\ntag: one\nabbrlink: d4\nlang: fr"),
  "source/_posts/own.md": `${post("title: Own\ndate: 2023-06-07 10:00\npermalink: mine/own.html")}{% asset_img a.png A %}`,
  "source/_posts/own/a.png": "png",
  "source/_posts/json.md": '"title": "JSON",\n"date": "2023/07/08 10:00:00",\n"abbrlink": "e5"\n;;;\nText.',
  "source/_posts/unlisted.md": post("title: Unlisted\ndate: 2023-08-09\npublished: false"),
  "source/_drafts/plan.md": post("title: Plan"),
  "source/about/index.md": post("title: About"),
  "source/links.md": post("title: Links"),
  "source/_private/a.txt": "Private.",
  "source/demo/a.md": "Not rendered.",
  "source/images/a.png": "png",
};

const site = (settings) => ({
  ...content,
  "_config.yml": `title: Tides\ntheme: plain\nskip_render: demo/**\n${settings}`,
});

export const sites = {
  "the defaults": site("url: https://example.org"),
  "categories under a sub-path": site(`url: https://example.org/blog
root: /blog/
timezone: Asia/Shanghai
permalink: :lang/:category/:name.html
permalink_defaults: { lang: en }
new_post_name: :year-:month-:day-:title.md
post_asset_folder: true
filename_case: 1
tag_map: { C++: cpp }
per_page: 2
feed: { type: [atom, rss2], path: [feed/a.xml, rss.xml] }`),
  "hashes and pretty URLs": site(`url: https://example.org/
timezone: America/New_York
permalink: :year/:i_month/:i_day/:post_title-:hash.html
pretty_urls: { trailing_index: false, trailing_html: false }
feed: { type: rss2, path: rss }`),
  "short links": site("url: https://example.org\npermalink: p/:abbrlink/"),
  "a build server in another zone": {
    ...site("url: https://example.org\ntimezone: Asia/Tokyo"),
    ".github/workflows/pages.yml": "jobs: { build: { steps: [{ run: npx hexo generate }] } }",
  },
};
