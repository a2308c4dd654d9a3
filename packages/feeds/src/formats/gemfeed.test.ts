import { expect, test } from "vitest";
import { read, refusal } from "../../test/sources.js";

const page = [
  "# Log",
  "",
  "## Of beans",
  "=> about.gmi About",
  "=> one.gmi 2026-01-02 - Sown",
  "```",
  "=> quoted.gmi 2026-01-03 No entry",
  "```",
  "=> odd.gmi 2026-02-30 Never",
].join("\r\n");

test("dated links become entries at noon", () => {
  const { format, feed, notes } = read(page, { base: "gemini://example.org/log/" });
  expect([format, feed.title.value, feed.subtitle.value]).toEqual(["gemfeed", "Log", "Of beans"]);
  expect(feed.entries).toMatchObject([
    { id: "gemini://example.org/log/one.gmi", title: { value: "Sown" }, updated: "2026-01-02T12:00:00Z" },
  ]);
  expect(notes).toEqual(["9 warning: 2026-02-30 is a day that does not exist; the link was left out"]);
});

test("it needs an absolute base", () => {
  expect(refusal(page).message).toBe("is a gemfeed, which does not say where it is published");
  expect(refusal(page, { base: "log/" }).message).toBe('the base "log/" is not an absolute URL');
});
