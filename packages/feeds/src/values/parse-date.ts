import { monthOf, ZONES } from "./calendar-names.ts";
import { fullYear, withoutComments } from "./rfc822.ts";

const LONGEST = 100;
const WEEKDAY = /^\p{L}+[.,\s]+(?=\d\d?[.\s-]+(?:de )?\p{L}{3})/u;
const TIME = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:\s*([ap])\.?m\b\.?)?/i;
const ZONE = /^\s*(?:([a-z]{1,5})(?![a-z]))?\s*(?:([+-])(\d\d?):?(\d\d)?(?!\d))?/i;
const NUMERIC = /^(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?))?|(\d\d)(\d\d))?T?$/i;
const COMPACT = /^(\d{8}T)(\d\d)(\d\d)(\d\d)/;
// Most dates have one of these shapes, on a day that every month has, and need no calendar.
const PLAIN_3339 =
  /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-](?:0\d|1[0-3]):[0-5]\d)$/;
const PLAIN_822 = /^[A-Z][a-z]{2}, (\d\d) ([A-Z][a-z]{2}) (\d{4}) (\d\d:\d\d:\d\d) (?:GMT|([+-]\d\d)(\d\d))$/;

type Day = readonly [year: number, month: number, day: number];

/** Reads the many ways of writing a date as RFC 3339 text, keeping the offset. A missing or unknown zone is UTC. */
export function parseDate(written: string): string | undefined {
  if (PLAIN_3339.test(written)) return written;
  const [, day, name, year, time, hours, minutes] = PLAIN_822.exec(written) ?? [];
  const month = name ? monthOf(name) : 0;
  if (month > 0) {
    const date = `${year}-${month < 10 ? "0" : ""}${month}-${day}T${time}${hours ? `${hours}:${minutes}` : "Z"}`;
    if (PLAIN_3339.test(date)) return date;
  }
  return written.length > LONGEST ? undefined : parseLoosely(written);
}

function parseLoosely(written: string): string | undefined {
  const text = withoutComments(written).trim().replace(COMPACT, "$1$2:$3:$4");
  const time = TIME.exec(text);
  const after = time ? text.slice(time.index + time[0].length) : "";
  let zone = ZONE.exec(after) as RegExpExecArray;
  // In "10:00 Mar 5 2024", what follows the time is no zone.
  if (zone[1] && monthOf(zone[1]) > 0) zone = ZONE.exec("") as RegExpExecArray;
  const day = dayOf(time ? `${text.slice(0, time.index)} ${after.slice(zone[0].length)}`.trim() : text);
  if (!day) return undefined;

  const [, hours = "0", minutes = "0", seconds = "0", fraction, half] = time ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const isMidnight = hour === 24 && Number(minutes) + Number(seconds) === 0;
  if ((hour > 23 && !isMidnight) || Number(minutes) > 59 || Number(seconds) > 60) return undefined;
  const clock = new Date(0);
  clock.setUTCFullYear(day[0], day[1] - 1, day[2]);
  if (clock.getUTCMonth() !== day[1] - 1 || clock.getUTCDate() !== day[2]) return undefined;
  // Atom's grammar has no leap second.
  clock.setUTCHours(hour, Number(minutes), Math.min(Number(seconds), 59));
  const offset = offsetOf(zone);
  if (offset === undefined || clock.getUTCFullYear() < 1 || clock.getUTCFullYear() > 9999) return undefined;
  return `${clock.toISOString().slice(0, 19)}${fraction ? `.${fraction.slice(0, 9)}` : ""}${offset}`;
}

function dayOf(text: string): Day | undefined {
  const numeric = NUMERIC.exec(text);
  if (numeric)
    return [Number(numeric[1]), Number(numeric[2] ?? numeric[4] ?? 1), Number(numeric[3] ?? numeric[5] ?? 1)];
  // WordPress dates its drafts "30 Nov -0001".
  if (/ -\d{4}/.test(text)) return undefined;
  const numbers = text.match(/\d+/g) ?? [];
  const [first = 0, second = 0, third = 0] = numbers.map(Number);
  const startsWithYear = numbers[0]?.length === 4;
  // A weekday such as "mar." (mardi) can look like a month, so it goes first, and the last of the words left counts.
  const month = text
    .replace(WEEKDAY, "")
    .match(/\p{L}{3,}/gu)
    ?.map(monthOf)
    .findLast(Boolean);
  if (month && numbers.length === 2) {
    return startsWithYear ? [first, month, second] : [fullYear(numbers[1] as string), month, first];
  }
  if (numbers.length !== 3) return undefined;
  if (startsWithYear) return [first, second, third];
  if (numbers[2]?.length !== 4) return undefined;
  // 05.03.2024 has the day first everywhere, but 05/03/2024 could be either.
  if (first > 12 || first === second || /\d\.\d/.test(text)) return [third, second, first];
  return second > 12 ? [third, first, second] : undefined;
}

function offsetOf([, name = "", sign, hours = "0", minutes = "0"]: RegExpExecArray): string | undefined {
  const named = 60 * (ZONES.get(name.toUpperCase()) ?? 0);
  if (!sign && named === 0) return "Z";
  const size = sign ? 60 * Number(hours) + Number(minutes) : Math.abs(named);
  if (size > 14 * 60 || Number(minutes) > 59) return undefined;
  const [hh, mm] = [Math.floor(size / 60), size % 60].map((part) => String(part).padStart(2, "0"));
  return `${sign ?? (named < 0 ? "-" : "+")}${hh}:${mm}`;
}
