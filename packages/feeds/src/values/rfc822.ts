const WEEKDAYS = "sun mon tue wed thu fri sat".split(" ");
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
// RSS allows a year of four digits as well as two. Every letter but J is a military zone.
const DATE = new RegExp(
  `^(?:(${WEEKDAYS.join("|")}) ?, ?)?(\\d\\d?) (${MONTHS.join("|")}) (\\d\\d(?:\\d\\d)?) ` +
    "(?:[01]\\d|2[0-3]):[0-5]\\d(?::(?:[0-5]\\d|60))? (?:[+-]\\d\\d[0-5]\\d|ut|gmt|[ecmp][sd]t|[a-ik-z])$",
);

/** Replaces each comment, which may hold others (RFC 822 §3.4.3), with a space. One left open stays. */
export function withoutComments(text: string): string {
  let [result, depth, start] = ["", 0, 0];
  for (const { 0: token, index } of text.matchAll(/\\.|[()]/gs)) {
    if (token === "(" && depth++ === 0) {
      result += text.slice(start, index);
      start = index;
    } else if (token === ")" && depth > 0 && --depth === 0) {
      result += " ";
      start = index + 1;
    }
  }
  return result + text.slice(start);
}

/** Says why a text is not a date of RFC 822 §5, or gives undefined if it is one. */
export function rfc822Fault(text: string): string | undefined {
  const match = DATE.exec(withoutComments(text).replace(/\s+/g, " ").trim().toLowerCase());
  if (!match) return 'is not an RFC 822 date, such as "Sun, 01 Mar 2026 09:00:00 +0100"';
  const [, weekday, day, month = "", year = ""] = match;
  const date = new Date(0);
  date.setUTCFullYear(fullYear(year), MONTHS.indexOf(month), Number(day));
  if (date.getUTCDate() !== Number(day)) return "is a day that does not exist";
  if (weekday === undefined || weekday === WEEKDAYS[date.getUTCDay()]) return undefined;
  return `has the wrong day of the week, which should be ${date.toUTCString().slice(0, 3)}`;
}

/** RFC 2822 §4.3. */
export function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length > 3) return year;
  return year + (year < 50 ? 2000 : 1900);
}
