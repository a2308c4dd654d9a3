import { expect, test } from "vitest";
import { ViewSerializer } from "./serialize.ts";
import { Markup, TEXT } from "./view.ts";

const serialized = (a) => new ViewSerializer(new Set(["a", "b"])).serialize({ a });
const markup = (data) =>
  new Markup({ name: "m", html: () => expect.unreachable("Markup must not be rendered.") }, data);

test("values that a template can tell apart are serialized differently", () => {
  const long = "x".repeat(300);
  const values = [
    ...[null, "null", "", 0, "0", false, "false", [], {}, [[]], [null], { b: null }, { [TEXT]: "x" }, { [TEXT]: "y" }],
    ...["x", markup("x"), markup("y"), ["x", "y"], ["y", "x"], ["xy"], [1, 2], [12], { a: "x" }, { b: "x" }],
    ...[{ a: "x", b: "y" }, { a: 'xb:1"y' }, [`${long}a`], [`${long}b`]],
  ];
  expect(new Set(values.map(serialized)).size).toBe(values.length);
});

test("a key that no template names makes no difference", () => {
  expect(serialized([{ b: markup("k"), c: 1 }])).toBe(serialized([{ b: markup("k"), c: 2 }]));
});

test("the result does not depend on the views seen before it", () => {
  const shared = { b: "x".repeat(300) };
  const used = new ViewSerializer(new Set(["a", "b"]));
  used.serialize({ b: [shared] });
  expect(used.serialize({ a: shared })).toBe(serialized(shared));
});
