import v8 from "node:v8";
import { afterEach, expect, test, vi } from "vitest";
import { Markdown } from "./markdown.ts";

function withHeap(mebibytes) {
  vi.spyOn(v8, "getHeapStatistics").mockReturnValue({ heap_size_limit: mebibytes * 2 ** 20 });
  return new Markdown();
}

afterEach(() => vi.restoreAllMocks());

const TOO_MANY = "over the limit of 50,000 tags and pieces of text";

test.each([
  ["a list", "- a\n".repeat(10_000), TOO_MANY],
  ["a table", `|a|b|\n|-|-|\n${"|c|\n".repeat(10_000)}`, TOO_MANY],
  ["a paragraph", "*a* ".repeat(15_000), TOO_MANY],
  ["blank lines", "\n".repeat(100_001), "over the limit of 100,000 lines"],
])("%s can meet the limit of a small heap, and fits in a larger one", async (_, text, message) => {
  await expect(withHeap(32).render(text)).rejects.toThrow(message);
  await expect(withHeap(128).render(`${text}\n\nEnd.`)).resolves.toMatch(/<p>End\.<\/p>\n$/);
});

test("each text is counted alone", async () => {
  const markdown = withHeap(32);
  for (let run = 0; run < 2; run++) {
    expect((await markdown.render("- a\n".repeat(5000))).match(/<li>/g)).toHaveLength(5000);
  }
});
