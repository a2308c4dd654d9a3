import { instantOf, offsetAt } from "./time-zones.ts";

/** An instant, with the offset that it was written in. */
export interface Moment {
  /** Milliseconds since 1970. */
  readonly instant: number;
  /** Minutes east of UTC. */
  readonly offset: number;
}

export interface BadDate {
  readonly cause: string;
  readonly remedy: string;
}

const EXAMPLE = "Write it like 2024-05-28, 2024-05-28 23:00 or 2024-05-28T23:00:00+02:00.";
const MONTHS = "january february march april may june july august september october november december".split(" ");
// Only abbreviations with one meaning: CST, IST and BST each have several.
const NAMED_OFFSETS = new Map(
  Object.entries({
    z: 0,
    ut: 0,
    utc: 0,
    gmt: 0,
    cet: 1,
    cest: 2,
    est: -5,
    edt: -4,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
  }),
);

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const DAYS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?!\d)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?:of )?(?<month>[a-z]{3,})\.?,?[ -](?<year>\d{4})(?!\d)/,
  /^(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})(?!\d)/,
];
const YEAR_LAST = /^(\d\d?)(?:[-/]|\. ?)(\d\d?)(?:[-/]|\. ?)(\d{4})(?!\d)/;
const TIME = /^(?:t|,? (?:at )?)(\d\d?)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.?m\.?)?/;
const OFFSET = /^ ?(?:(?:utc|gmt)?([+-])(\d\d?)(?::?(\d\d))?(?: \(?[a-z ]+\)?)?|([a-z]+))$/;

/** Reads a date as people write them. One without an offset is in `zone`. */
export function parseDate(written: string, zone: string): Moment | BadDate {
  const bad = (why: string, remedy = EXAMPLE): BadDate => ({ cause: `“${written}” ${why}.`, remedy });
  const tidied = written.trim().toLowerCase().replace(/\s+/g, " ").replace(WEEKDAY, "");
  const text = withYearFirst(tidied);
  let found: RegExpExecArray | null = null;
  for (const pattern of DAYS) found ??= pattern.exec(text);
  if (!found?.groups) {
    const yearLast = /^\d\d?[-/.] ?\d\d?[-/.] ?\d\d/.test(text);
    return bad(yearLast ? "is ambiguous: some write the day first and some the month" : "is not a date");
  }

  const { year, month = "", day } = found.groups;
  const monthIndex = /^\d/.test(month) ? Number(month) - 1 : MONTHS.findIndex((name) => name.startsWith(month));
  const wall = new Date(0);
  wall.setUTCFullYear(Number(year), monthIndex, Number(day));
  if (wall.getUTCMonth() !== monthIndex || wall.getUTCDate() !== Number(day) || Number(year) === 0) {
    const order = text === tidied ? ": the order is year, month, day" : "";
    return bad("is not a day in the calendar", `Check the month and the day${order}.`);
  }

  const rest = text.slice(found[0].length);
  const [time = "", hours = "0", minutes = "0", seconds = "0", fraction = "0", half] = TIME.exec(rest) ?? [];
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) {
    return bad("has an impossible time", "Write a time from 00:00 to 23:59.");
  }
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const shown = wall.setUTCHours(hour, Number(minutes), Number(seconds), Number(fraction.padEnd(3, "0").slice(0, 3)));

  if (rest === time) return momentAt(instantOf(shown, zone), zone);
  // In `2024-05-28-10`, the last part is no offset.
  const offset = time || !rest.startsWith("-") ? parseOffset(rest.slice(time.length)) : null;
  if (offset === null) return bad("has a time or an offset that cannot be read");
  return { instant: shown - offset * 60_000, offset };
}

/** `28.05.2024` and `05/28/2024` have one meaning each, since no month is the 28th. `03/04/2024` is left as it is. */
function withYearFirst(text: string): string {
  return text.replace(YEAR_LAST, (whole, first: string, second: string, year: string) => {
    if (Number(first) > 12 || Number(first) === Number(second)) return `${year}-${second}-${first}`;
    return Number(second) > 12 ? `${year}-${first}-${second}` : whole;
  });
}

function parseOffset(text: string): number | null {
  const [matched, sign, hours, minutes = "0", name] = OFFSET.exec(text) ?? [];
  if (name) return NAMED_OFFSETS.has(name) ? Number(NAMED_OFFSETS.get(name)) * 60 : null;
  const size = Number(hours) * 60 + Number(minutes);
  // XML Schema, and so Atom's grammar, stops at 14 hours.
  if (!matched || size > 14 * 60 || Number(minutes) > 59) return null;
  return sign === "-" ? -size || 0 : size;
}

export function momentAt(instant: number, zone: string): Moment {
  return { instant, offset: offsetAt(instant, zone) };
}

/** The date that starts a name or its last part, or that its folders spell out, as YYYY-MM-DD. */
export function dateInName(name: string): string | null {
  const found =
    /^(\d{4})-(\d\d)-(\d\d)(?!\d)/.exec(name) ??
    /\/(\d{4})-(\d\d)-(\d\d)(?!\d)[^/]*(?:\/index)?$/.exec(name) ??
    /(?:^|\/)(\d{4})\/(\d\d)\/(\d\d)\//.exec(name);
  return found && `${found[1]}-${found[2]}-${found[3]}`;
}

/** RFC 3339, in the moment's own offset: `2024-05-05T00:00:00+01:00`. */
export function formatMoment({ instant, offset }: Moment): string {
  const wall = new Date(instant + offset * 60_000).toISOString().slice(0, instant % 1000 === 0 ? 19 : 23);
  const two = (value: number): string => String(Math.trunc(Math.abs(value))).padStart(2, "0");
  return `${wall}${offset < 0 ? "-" : "+"}${two(offset / 60)}:${two(offset % 60)}`;
}
