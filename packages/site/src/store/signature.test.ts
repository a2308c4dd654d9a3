import { expect, test } from "vitest";
import { signatureOf } from "./signature.ts";

const FILE = { size: 3 * 2 ** 21 - 1, mtimeMs: 1_768_435_200_000.25, ctimeMs: 1_768_435_200_000.25, ino: 2 ** 40 };

test.each(Object.keys(FILE))("each of many small changes to %s gives another signature", (field) => {
  const signatures = Array.from({ length: 1000 }, (_, step) => signatureOf({ ...FILE, [field]: FILE[field] + step }));
  expect(new Set(signatures).size).toBe(1000);
});

test("a signature is the same when it is taken again, and after it is saved", () => {
  const saved = JSON.stringify(signatureOf(FILE));
  signatureOf({ ...FILE, size: 0 });
  expect(JSON.parse(saved)).toBe(signatureOf(FILE));
});
