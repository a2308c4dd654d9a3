// How each month begins, without accents, in English, German, Dutch, French, Italian, Spanish, Portuguese, the Nordic
// languages, Polish and Russian.
const MONTHS = [
  /^(?:jan|ene|gen|sty|янв)/,
  /^(?:fe[bv]|lut|фев)/,
  /^(?:ma[re]|maa|mr[tz]|мар)/,
  /^(?:a[pbv]r|kwi|апр)/,
  /^(?:ma[yijg]|mei|ма[ия])/,
  /^(?:jun|juin|giu|cze|июн)/,
  /^(?:jul|juil|lug|lip|июл)/,
  /^(?:aug|aou|ago|sie|авг)/,
  /^(?:se[pt]|wrz|сен)/,
  /^(?:o[ckut]t|paz|окт)/,
  /^(?:nov|lis|ноя)/,
  /^(?:de[czs]|dic|gru|дек)/,
];
const ENGLISH = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** From 1 to 12, or 0 for a word that is no month. */
export function monthOf(word: string): number {
  const english = ENGLISH.indexOf(word);
  if (english >= 0) return english + 1;
  const bare = word.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
  return MONTHS.findIndex((month) => month.test(bare)) + 1;
}

/** Hours east of UTC. Those of RFC 822 §5.1, and others that have one common meaning. */
export const ZONES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{ Z: 0, UT: 0, GMT: 0, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 },
    ...{ UTC: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, MET: 1, MEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3, MSK: 3 },
    ...{ HKT: 8, SGT: 8, AWST: 8, JST: 9, KST: 9, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
    ...{ NST: -3.5, NDT: -2.5, BRT: -3, BRST: -2, AST: -4, ADT: -3, AKST: -9, AKDT: -8, HST: -10 },
  }),
);
