// A feed and an entry that between them use every element, attribute and extension of the model.

const DC = { "xmlns:dc": "http://purl.org/dc/elements/1.1/" };
const note = { name: "dc:description", attributes: DC, children: ["A foreign element"] };
const common = {
  lang: "en-GB",
  base: "https://example.org/notes/",
  attributes: { "xmlns:x": "https://example.org/ns", "x:mark": "1" },
};
const extensible = { ...common, extensions: [note] };
const person = { name: "Ada", uri: "/ada", email: "ada@example.org", ...extensible };

const metadata = {
  authors: [person, "Grace"],
  contributors: [{ name: "Zoë" }],
  categories: ["beans", { term: "soil", scheme: "https://example.org/tags", label: "Soil & muck", ...extensible }],
  rights: { type: "html", value: "&copy; Ada", ...common },
  ...extensible,
};

const source = {
  id: "tag:example.org,2026:notes",
  title: { type: "text", value: "Notes" },
  subtitle: { type: "xhtml", value: "From <em>the</em> plot" },
  updated: "2026-03-01T09:00:00+01:00",
  icon: "icon.png",
  logo: "logo.png",
  generator: { name: "Sample", uri: "https://example.org/sample", version: "1.0", ...common },
  links: ["https://example.org/notes/"],
  ...metadata,
};

const details = {
  title: "The plot",
  description: { type: "html", value: "<b>Spring</b>" },
  keywords: ["beans", "soil"],
  thumbnails: ["small.jpg", { url: "large.jpg", width: 640, height: 360, time: "0:01:30.5" }],
  player: { url: "https://example.org/play?id=1&full=1", width: 640, height: 360 },
  credits: ["Grace", { name: "Ada", role: "producer", scheme: "urn:ebu" }],
  ratings: ["nonadult", { value: "pg", scheme: "urn:mpaa" }],
};

const video = {
  url: "tour.mp4",
  type: "video/mp4",
  medium: "video",
  expression: "full",
  isDefault: true,
  fileSize: 1200000,
  bitrate: 128,
  framerate: 29.97,
  samplingrate: 44.1,
  channels: 2,
  duration: 185,
  width: 1280,
  height: 720,
  lang: "en",
  extensions: [note],
  ...details,
};

export const entry = {
  id: "tag:example.org,2026:notes:everything",
  title: { type: "html", value: "Fish &amp; <i>chips</i> 🐟" },
  published: "Sun, 01 Mar 2026 08:00:00 GMT",
  updated: new Date("2026-03-01T08:00:00.250Z"),
  links: [
    "everything.html",
    { href: "tout.html", type: "text/html", hreflang: "fr", title: 'En "français"', ...extensible },
    { rel: "enclosure", href: "tour.mp3", type: "audio/mpeg", length: 123456 },
    { rel: "license", href: "https://creativecommons.org/licenses/by/4.0/" },
    { rel: "replies", href: "replies.atom", replyCount: 2, repliesUpdated: "2026-03-02T10:00:00Z" },
  ],
  summary: "Vec<T> & you",
  content: { type: "xhtml", value: '<p class="lead">One<br/>two &amp; <b>three</b></p>', ...common },
  source,
  inReplyTo: [{ ref: "tag:example.org,2026:q", href: "q.html", type: "text/html", source: "q.atom", ...extensible }],
  totalReplies: 2,
  media: {
    contents: [{ url: "plot.jpg", medium: "image" }],
    groups: [{ contents: [video, { url: "tour.webm" }], title: "A tour", extensions: [note] }],
    ...details,
  },
  ...metadata,
};

const svg = "http://www.w3.org/2000/svg";
const contents = {
  text: "Plain text",
  html: { type: "html", value: "<p>Hello</p>" },
  csv: { type: "text/csv", value: "a,b\r\n1,2\r\n" },
  element: { type: "image/svg+xml", value: { name: "svg", attributes: { xmlns: svg }, children: [{ name: "g" }] } },
  markup: { type: "application/xml", value: "<rows><row>1</row></rows>" },
  bytes: { type: "image/png", value: new Uint8Array([137, 80, 78, 71]) },
  remote: { type: "application/pdf", src: "plan.pdf" },
};

export const feed = {
  ...source,
  links: [
    "https://example.org/notes/",
    { rel: "self", href: "archive-2.atom", type: "application/atom+xml" },
    { rel: "current", href: "feed.atom" },
    { rel: "prev-archive", href: "archive-1.atom" },
    { rel: "next-archive", href: "archive-3.atom" },
  ],
  // A real feed is one or the other, and `validateFeed` warns of it.
  archive: true,
  complete: true,
  media: details,
  deletedEntries: [
    {
      ref: "tag:example.org,2026:notes:gone",
      when: "2026-02-01T00:00:00Z",
      by: person,
      comment: "Posted twice",
      links: ["gone.html"],
      source,
      ...extensible,
    },
  ],
  entries: [
    entry,
    ...Object.entries(contents).map(([name, content]) => ({
      id: `tag:example.org,2026:notes:${name}`,
      title: name,
      updated: "2026-01-01T00:00:00Z",
      summary: `Content as ${name}`,
      content,
    })),
  ],
};
