import { expect, test } from "vitest";
import { Keyed, keyOf } from "./key.ts";

test("inputs that differ have different keys", () => {
  const values = [
    ...[
      null,
      "null",
      "",
      0,
      "0",
      false,
      "false",
      [],
      {},
      [[]],
      [null],
      { a: null },
      { b: null },
      new Keyed(1, "x"),
      "x",
    ],
    ...[["x", "y"], ["xy"], [1, 2], [12], [[1], 2], [[1, 2]], { a: "x", b: "y" }, { a: 'x1"b1"y' }, new Keyed(1, "y")],
  ];
  expect(new Set(values.map(keyOf)).size).toBe(values.length);
});

test("a value has the same key after it has been through JSON", () => {
  const value = { a: undefined, b: [1.5, "é", { c: null }] };
  expect(keyOf(JSON.parse(JSON.stringify(value)))).toBe(keyOf(value));
});

test.each([[() => 1], [new Map()], [new Set()], [new Date(0)], [/x/], [new (class {})()]])(
  "%o is refused, as a change inside it would not show",
  (value) => expect(() => keyOf({ inner: [value] })).toThrow("must be plain data"),
);
