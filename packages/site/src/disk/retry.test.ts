import { expect, test } from "vitest";
import { withRetries } from "./retry.ts";

test.each([
  ["win32", "EPERM", "done after 3"],
  ["win32", "ENOENT", "ENOENT after 1"],
  ["linux", "EPERM", "EPERM after 1"],
])("on %s, an action that fails twice with %s is %s", (platform, code, expected) => {
  let tries = 0;
  const action = () => {
    if (++tries <= 2) throw Object.assign(new Error(code), { code });
  };
  let outcome = "done";
  try {
    withRetries(action, platform);
  } catch (error) {
    outcome = error.code;
  }
  expect(`${outcome} after ${tries}`).toBe(expected);
});
