/** The opening and closing marks of a quotation, and then those of one inside it. */
export type QuotationMarks = readonly [string, string, string, string];

const ENGLISH: QuotationMarks = ["“", "”", "‘", "’"];

// `Intl` does not offer these. A language that is not listed has the English ones.
const BY_LANGUAGES: readonly (readonly [tags: string, marks: QuotationMarks])[] = [
  ["de cs sk sl is et", ["„", "“", "‚", "‘"]],
  ["bg lt", ["„", "“", "„", "“"]],
  ["de-ch de-li fr-ch it-ch fa", ["«", "»", "‹", "›"]],
  ["fr", ["«\u00a0", "\u00a0»", "“", "”"]],
  ["es it ca el pt-pt ar", ["«", "»", "“", "”"]],
  ["ru uk be", ["«", "»", "„", "“"]],
  ["no nb nn", ["«", "»", "‘", "’"]],
  ["pl ro", ["„", "”", "«", "»"]],
  ["hu", ["„", "”", "»", "«"]],
  ["hr", ["„", "“", "‚", "‘"]],
  ["sv fi he", ["”", "”", "’", "’"]],
  ["ja zh-tw zh-hk zh-hant", ["「", "」", "『", "』"]],
];
const BY_TAG = new Map(BY_LANGUAGES.flatMap(([tags, marks]) => tags.split(" ").map((tag) => [tag, marks] as const)));

export function quotationMarksOf(language: string | null | undefined): QuotationMarks {
  const [main = "", variant] = (language ?? "").toLowerCase().split(/[-_]/);
  return BY_TAG.get(`${main}-${variant}`) ?? BY_TAG.get(main) ?? ENGLISH;
}
