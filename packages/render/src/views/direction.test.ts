import { expect, test } from "vitest";
import { textDirectionOf } from "./direction.ts";

test.each([
  ["rtl", ["ar", "AR-eg", "he", "fa-AF", "arz", "ku-Arab", "ff-Adlm", "pa-PK", "ar-u-nu-latn"]],
  ["ltr", ["en", "arn", "fat", "ar-Latn", "sd-Deva", "ug-Cyrl", "pa", "ja"]],
  ["auto", [null]],
])("the direction is %s for %j", (direction, languages) => {
  expect(languages.map(textDirectionOf)).toEqual(languages.map(() => direction));
});
