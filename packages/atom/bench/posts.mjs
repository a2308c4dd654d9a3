// The same posts for every library, on every run.

const SENTENCES = [
  "The broad beans went in before the frost, and most of them came up.",
  "Slugs took the <em>first</em> row of lettuces in a single night.",
  'There is a plan of the beds on <a href="https://example.org/plan.html?year=2026&amp;bed=3">another page</a>.',
  "Compost needs air, water and more patience than anyone has in March.",
  "The shed’s roof held — just — through the second storm of the week.",
  "Sow thinly, water in the evening, and write down what went where.",
  "The rain gauge read <code>12 mm</code>, which was less than it felt like.",
];
const BODY_LENGTH = 5000;
const START = Date.UTC(2026, 0, 1);

function body(seed) {
  const paragraphs = [];
  for (let length = 0, next = seed; length < BODY_LENGTH; length += paragraphs.at(-1).length) {
    const sentences = Array.from({ length: 4 }, () => SENTENCES[next++ % SENTENCES.length]);
    paragraphs.push(`<p>${sentences.join(" ")}</p>\n`);
  }
  return paragraphs.join("");
}

const BODIES = SENTENCES.map((_, seed) => body(seed));

export const site = {
  id: "tag:example.org,2026:notes",
  title: "Notes",
  url: "https://example.org/",
  date: new Date(START),
};

export function post(number) {
  return {
    id: `${site.id}:${number}`,
    title: `Beans & frost, part ${number}`,
    url: `${site.url}${number}.html`,
    date: new Date(START - number * 60_000),
    author: "Ada",
    tags: ["beans", "weather"],
    html: [`<h2>Part ${number}</h2>\n`, BODIES[number % BODIES.length]].join(""),
  };
}

export const head = { id: site.id, title: site.title, updated: site.date, links: [site.url] };

/** A post in the model of @mismiy/atom. */
export function toEntry({ id, title, url, date, author, tags, html }) {
  return {
    id,
    title,
    updated: date,
    authors: [author],
    links: [url],
    categories: tags,
    content: { type: "html", value: html },
  };
}
