// The search page's script. It needs a form with a field named q, and elements with the ids search-status,
// search-results and search-more. It is published in the folder of the index.
const PAGE_SIZE = 10;
const TYPING_PAUSE = 200;
const SITE_ROOT = new URL("../", import.meta.url);

// The index has each Chinese or Japanese character as a word of its own.
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/gu;
const UNSPACED_RUN = new RegExp(`${UNSPACED.source}+`, "gu");
const ADDED_SPACE = new RegExp(`(?<=${UNSPACED.source}(?:</mark>)?) | (?=(?:<mark>)?${UNSPACED.source})`, "gu");

const field = document.querySelector("input[name=q]");
const [status, list, more] = ["status", "results", "more"].map((name) => document.getElementById(`search-${name}`));

let loading;
let timer;
/** The results that are not shown yet. Each search makes a new list, by which an older search knows that it is over. */
let waiting = [];

async function find(query) {
  loading ??= import("./pagefind.js");
  const pagefind = await loading;
  const spaced = (text) => text.replace(UNSPACED, " $& ").replace(/\s+/g, " ").trim();
  const runs = query.match(UNSPACED_RUN) ?? [];
  await pagefind.options({ excerptLength: runs.length > 0 ? 70 : 30 });
  let { results } = await pagefind.search(spaced(query));
  // That search ranks the pages. A run must also occur as a phrase, whose result marks only those places.
  for (const run of runs.filter(({ length }) => length > 1)) {
    const phrase = await pagefind.search(`"${spaced(run)}"`);
    const byId = new Map(phrase.results.map((result) => [result.id, result]));
    results = results.flatMap(({ id }) => byId.get(id) ?? []);
  }
  return results;
}

/** Pagefind fails on a site that has nothing to search yet. */
function asNoResults(error) {
  reportError(error);
  return [];
}

function itemFor({ raw_url: path, meta, excerpt }) {
  const [item, link, text] = ["li", "a", "p"].map((name) => document.createElement(name));
  link.href = new URL(`.${path}`, SITE_ROOT);
  link.textContent = meta.title;
  // An excerpt is a post's text with marks around the words found. Nothing else in it may be taken for markup.
  const parts = excerpt
    .replace(ADDED_SPACE, "")
    .replaceAll("</mark><mark>", "")
    .split(/<\/?mark>/);
  for (const [at, part] of parts.entries()) {
    const piece = document.createElement(at % 2 === 1 ? "mark" : "span");
    piece.textContent = part.replaceAll("&lt;", "<").replaceAll("&gt;", ">");
    text.append(piece);
  }
  item.dir = "auto";
  item.append(link, text);
  return item;
}

/** Null if another search began while they were being fetched. */
async function nextItems() {
  const results = waiting;
  const pages = await Promise.all(results.splice(0, PAGE_SIZE).map((result) => result.data()));
  if (results !== waiting) return null;
  more.hidden = results.length === 0;
  return pages.map(itemFor);
}

async function search() {
  clearTimeout(timer);
  const query = field.value.trim();
  history.replaceState(null, "", query ? `?${new URLSearchParams({ q: query })}` : location.pathname);
  const started = [];
  waiting = started;
  const results = query ? await find(query).catch(asNoResults) : [];
  if (waiting !== started) return;
  waiting = results.slice();
  const items = await nextItems();
  if (!items) return;
  list.replaceChildren(...items);
  const { found, none } = status.dataset;
  status.textContent = results.length > 0 ? `${found}: ${results.length}` : query && none;
}

field.form.addEventListener("submit", (event) => {
  event.preventDefault();
  search();
});
field.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(search, TYPING_PAUSE);
});
more.addEventListener("click", async () => {
  const items = (await nextItems()) ?? [];
  list.append(...items);
  items[0]?.querySelector("a").focus();
});

field.value = new URLSearchParams(location.search).get("q") ?? field.value;
if (field.value) search();
else field.focus();
