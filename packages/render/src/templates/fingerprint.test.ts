import { expect, test } from "vitest";
import { Fingerprinter } from "./fingerprint.ts";
import { Markup, TEXT } from "./view.ts";

const fingerprint = (a) => new Fingerprinter(new Set(["a", "b"])).of({ a });
const markup = (key) => new Markup(key, () => expect.unreachable("A fingerprint must not render markup."));

test("values that a template can tell apart have different fingerprints", () => {
  const long = "x".repeat(300);
  const values = [
    ...[null, "null", "", 0, "0", false, "false", [], {}, [[]], [null], { b: null }, { [TEXT]: "x" }, { [TEXT]: "y" }],
    ...["x", markup("x"), markup("y"), ["x", "y"], ["y", "x"], ["xy"], [1, 2], [12], { a: "x" }, { b: "x" }],
    ...[{ a: "x", b: "y" }, { a: 'xb:1"y' }, [`${long}a`], [`${long}b`]],
  ];
  expect(new Set(values.map(fingerprint)).size).toBe(values.length);
});

test("a key that no template names makes no difference", () => {
  expect(fingerprint([{ b: markup("k"), c: 1 }])).toBe(fingerprint([{ b: markup("k"), c: 2 }]));
});

test("a fingerprint does not depend on the views seen before it", () => {
  const shared = { b: "x".repeat(300) };
  const used = new Fingerprinter(new Set(["a", "b"]));
  used.of({ b: [shared] });
  expect(used.of({ a: shared })).toBe(fingerprint(shared));
});
