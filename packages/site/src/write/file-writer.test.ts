import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { FileWriter } from "./file-writer.ts";

function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), "mismiy-writer-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

// The first count leaves a batch part full. The second is more than may wait for the worker.
test.each([40, 1500])("when it has finished, all of %i files are whole", async (count) => {
  const folder = emptyFolder();
  const texts = Array.from({ length: count }, (_, at) => (at === 7 ? "é".repeat(300_000) : `Café ${at}`));
  const writer = new FileWriter();
  for (const [at, text] of texts.entries()) writer.write(join(folder, `${at}`), at % 2 ? text : Buffer.from(text));
  await writer.finish();
  expect(texts.map((_, at) => readFileSync(join(folder, `${at}`), "utf8"))).toEqual(texts);
});

test("a failure on the other thread arrives as the system's error, so that it can be explained", async () => {
  const path = join(emptyFolder(), "missing/page.html");
  const writer = new FileWriter();
  writer.write(path, "text");
  const error = await writer.finish().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ code: "ENOENT", syscall: "open", path });
});

test("nothing is written after it is abandoned", async () => {
  const folder = emptyFolder();
  const writer = new FileWriter();
  for (let at = 0; at < 500; at++) writer.write(join(folder, `${at}`), "text");
  await writer.abandon();
  const written = readdirSync(folder);
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(readdirSync(folder)).toEqual(written);
});
