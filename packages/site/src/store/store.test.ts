import { readdirSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratch } from "../../test/scratch.js";
import { packsToEvict } from "./eviction.ts";
import { Store } from "./store.ts";

const DAY = 86_400_000;
const START = Date.now();

/** One build in a new process, `days` from now: it makes the values that it wants and does not find. Returns those. */
function build(folder, days, keys) {
  const clock = vi.spyOn(Date, "now").mockReturnValue(START + days * DAY);
  onTestFinished(() => clock.mockRestore());
  const store = new Store(folder.root);
  const missing = keys.filter((key) => store.get(key)?.toString() !== key.repeat(500));
  for (const key of missing) store.put(key, Buffer.from(key.repeat(500)));
  store.save(new Set(keys));
  return missing;
}

test("a value that is still wanted stays for good, and one that is not stays for a week", () => {
  const folder = scratch();
  expect(build(folder, 0, ["a", "b", "c"])).toEqual(["a", "b", "c"]);
  expect(build(folder, 1, ["a"])).toEqual([]);
  expect(build(folder, 6, ["a", "b", "c"])).toEqual([]);
  expect(build(folder, 12, ["a"])).toEqual([]);
  expect(new Store(folder.root).has("b")).toBe(true);
  expect(build(folder, 14, ["a"])).toEqual([]);
  expect(build(folder, 100, ["a", "b", "c"])).toEqual(["b", "c"]);
});

test("many edits do not leave many files", () => {
  const folder = scratch();
  for (let edit = 0; edit < 60; edit++) build(folder, 0, [`version ${edit}`]);
  expect(readdirSync(folder.path("store"))).toHaveLength(33);
});

test("spare packs may take as much room as the wanted values, and the oldest go first", () => {
  const pack = (lastWanted, wantedBytes) => ({ lastWanted, wantedBytes, bytes: 2 ** 30 });
  expect(packsToEvict([pack(1, 0), pack(2, 0), pack(3, 2 ** 30)], 4)).toEqual([pack(1, 0)]);
});

test("a damaged value is replaced", () => {
  const folder = scratch();
  build(folder, 0, ["a", "b"]);
  const name = `store/${readdirSync(folder.path("store"))[0]}`;
  folder.write({ [name]: folder.read(name).replace("bbb", "bxb") });
  expect([build(folder, 1, ["a", "b"]), build(folder, 2, ["a", "b"])]).toEqual([["b"], []]);
});
