const RIGHT_TO_LEFT_SCRIPTS = /^(?:adlm|arab|aran|hebr|mand|nkoo|rohg|samr|syr[cejn]|thaa|yezi)$/;
// The languages that are written in one of those scripts unless their tag names another.
const RIGHT_TO_LEFT_LANGUAGES = new RegExp(
  "^(?:acm|aeb|afb|aii|ajp|apc|ar|arb|arc|arq|ars|ary|arz|azb|bal|bgn|bqi|ckb|dv|fa|glk|he|iw|ji|ks|lrc|mzn|nqo|pes|" +
    "pnb|prs|ps|rhg|sd|sdh|skr|syr|ug|ur|yi|az-ir|pa-pk|uz-af)(?:-|$)",
);

export function directionOf(language: string | null): "ltr" | "rtl" {
  const tag = (language ?? "").toLowerCase().replaceAll("_", "-");
  const script = /^[a-z]+(?:-[a-z]{3})?-([a-z]{4})(?:-|$)/.exec(tag)?.[1];
  return (script ? RIGHT_TO_LEFT_SCRIPTS.test(script) : RIGHT_TO_LEFT_LANGUAGES.test(tag)) ? "rtl" : "ltr";
}

export type TextDirection = "ltr" | "rtl" | "auto";

/** The `dir` of a writer's text. Only where no language is known is the browser left to guess from the first letter. */
export function textDirectionOf(language: string | null): TextDirection {
  return language === null ? "auto" : directionOf(language);
}
