// Times Mismiy beside Hugo and Eleventy. Usage: run.mjs [--rounds N] [CASE...]
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { eleventy, hugo, META, mismiy } from "./generators.mjs";
import { photoBlog } from "./photos.mjs";
import { Site } from "./site.mjs";

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "5" } },
  allowPositionals: true,
});
const ROUNDS = Number(values.rounds);
const work = mkdtempSync(join(tmpdir(), "mismiy-bench-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The contestants take turns, so that a busy moment does not fall on one. */
function inTurn(contestants, rounds = ROUNDS) {
  const results = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contestants)) results[name].push(run());
  }
  return results;
}

/** Prints medians, then for each pair the median of the rounds' ratios. */
function report(title, results, pairs) {
  console.log(`\n${title}`);
  for (const [name, runs] of Object.entries(results)) {
    const seconds = runs.map((run) => run.seconds);
    const range = `(${Math.min(...seconds).toFixed(3)} to ${Math.max(...seconds).toFixed(3)})`;
    const memory = runs[0].mebibytes ? `${median(runs.map((run) => run.mebibytes)).toFixed(0)} MiB` : "";
    console.log(
      `  ${name.padEnd(24)}${median(seconds).toFixed(3).padStart(8)} s ${range.padEnd(20)}${memory.padStart(9)}`,
    );
  }
  for (const [ours, theirs] of pairs) {
    const ratio = (key) => median(results[ours].map((run, at) => run[key] / results[theirs][at][key])).toFixed(2);
    const memory = results[ours][0].mebibytes ? `, memory ${ratio("mebibytes")}` : "";
    console.log(`  ${ours} / ${theirs}: time ${ratio("seconds")}${memory}`);
  }
}

let made = [];
function site(...args) {
  made.push(new Site(work, ...args));
  return made.at(-1);
}

const coldRun = (built) => () => built.cold();

function cold(count) {
  const contestants = [mismiy, hugo, eleventy].map((generator) => [generator.name, coldRun(site(generator, count))]);
  const pairs = [hugo, eleventy].map(({ name }) => ["Mismiy", name]);
  report(`Cold, ${count} posts`, inTurn(Object.fromEntries(contestants)), pairs);
}

function growth(title, [small, large], rounds, options) {
  const contestants = [small, large].map((count) => [`${count} posts`, coldRun(site(mismiy, count, options(count)))]);
  report(title, inTurn(Object.fromEntries(contestants), rounds), [[`${large} posts`, `${small} posts`]]);
}

const CASES = {
  100: () => cold(100),
  1000: () => cold(1000),
  10000: () => cold(10_000),
  technical() {
    const [ours, theirs] = [mismiy, hugo].map((generator) => site(generator, 1000, { isTechnical: true }));
    const cases = {
      Cold: coldRun(ours),
      "Template edited": () => ours.afterTemplateEdit(),
      Deploy: () => ours.deploy(),
    };
    const pairs = Object.keys(cases).map((name) => [name, "Hugo, cold"]);
    report("1000 technical posts", inTurn({ ...cases, "Hugo, cold": coldRun(theirs) }), pairs);
  },
  rebuild() {
    const paged = site(mismiy, 10_000);
    const archived = site(mismiy, 10_000, {
      files: { ...mismiy.files, "posts/META.yaml": `${META}feed.history: archived` },
    });
    const deployed = site(mismiy, 10_000);
    for (const built of [paged, archived, deployed]) built.cold();
    const ours = {
      "One edited": () => paged.afterEdit(),
      "One added, archived": () => archived.afterNewPost(),
      Deploy: () => deployed.deploy(),
    };
    const pairs = Object.keys(ours).map((name) => [name, "Hugo, cold"]);
    report("A new process, 10000 posts", inTurn({ ...ours, "Hugo, cold": coldRun(site(hugo, 10_000)) }), pairs);
  },
  async serve() {
    const results = {
      "Mismiy, text": await site(mismiy, 10_000).saves(2 * ROUNDS + 1, "text"),
      "Mismiy, title": await site(mismiy, 10_000).saves(2 * ROUNDS + 1, "title"),
      "Hugo, text": await site(hugo, 10_000).saves(2 * ROUNDS + 1, "text"),
    };
    report("From a save until the page is served, 10000 posts", results, [["Mismiy, text", "Hugo, text"]]);
  },
  async photos() {
    const options = await photoBlog(36);
    const [ours, theirs] = [site(mismiy, 100, options.mismiy), site(hugo, 100, options.hugo)];
    const contestants = { Cold: coldRun(ours), "One edited": () => ours.afterEdit(), "Hugo, cold": coldRun(theirs) };
    report("100 posts and 36 photos", inTurn(contestants, Math.min(ROUNDS, 3)), [["Cold", "Hugo, cold"]]);
  },
  theme() {
    const options = { files: { "posts/META.yaml": META }, isTechnical: true };
    const sites = [100, 1000, 10_000].map((count) => [count, site(mismiy, count, options)]);
    const contestants = Object.fromEntries(sites.map(([count, built]) => [`Cold, ${count} posts`, coldRun(built)]));
    contestants["One of 10000 edited"] = () => sites[2][1].afterEdit();
    report("The default theme, with technical posts", inTurn(contestants), []);
  },
  search() {
    const [off, on] = ["", "search: true\n"].map((key) =>
      site(mismiy, 1000, { files: { "posts/META.yaml": META + key } }),
    );
    const contestants = {
      Cold: coldRun(off),
      "Cold, search": coldRun(on),
      "One edited": () => off.afterEdit(),
      "One edited, search": () => on.afterEdit(),
      "Unchanged, search": () => on.build(),
    };
    report("The default theme, with and without search, 1000 posts", inTurn(contestants), [["Cold, search", "Cold"]]);
  },
  tags() {
    growth("One distinct tag to five posts", [2500, 10_000], ROUNDS, (count) => ({ tags: count / 5 }));
    const cloud = '{{#site.tags}}<a href="{{dotdotslash}}{{href}}">{{label}}</a> {{count}}\n{{/site.tags}}';
    const files = Object.fromEntries(
      Object.entries(mismiy.files).map(([name, text]) => [name, name.endsWith(".html") ? text + cloud : text]),
    );
    growth("2000 tags, all listed on every page", [2500, 5000], Math.min(ROUNDS, 3), () => ({ tags: 2000, files }));
  },
  100000: () => growth("Cold, ten times the posts", [10_000, 100_000], Math.min(ROUNDS, 3), () => ({})),
};

const unknown = positionals.find((name) => !Object.hasOwn(CASES, name));
if (unknown || !(ROUNDS > 0)) {
  console.error(`Usage: pnpm bench [--rounds N] [CASE...]\nCases: ${Object.keys(CASES).join(", ")}`);
  process.exit(2);
}
console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}, medians of ${ROUNDS}`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) {
  await CASES[name]();
  for (const built of made) built.remove();
  made = [];
}
