import { quote } from "../problems.ts";
import type { At, Report, Rule } from "../report.ts";
import { parseDate } from "./parse-date.ts";
import { rfc822Fault } from "./rfc822.ts";

/** How a format wants its dates written. */
export interface DateSyntax {
  readonly name: string;
  readonly pattern: Pick<RegExp, "test">;
  readonly rule?: Rule;
}

const RFC_3339 = /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;

export const ATOM_DATE: DateSyntax = { name: "an RFC 3339 date", pattern: RFC_3339, rule: "3.3" };

export const JSON_DATE: DateSyntax = {
  name: ATOM_DATE.name,
  pattern: new RegExp(RFC_3339, "i"),
  rule: { rfc: 3339, section: "5.6" },
};

export const W3C_DATE: DateSyntax = {
  name: "a W3C date",
  pattern: /^\d{4}(?:-\d\d(?:-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?)?)?$/,
  rule: { specification: "W3C Date and Time Formats", section: "Formats" },
};

// Nearly every date has this shape, and needs no closer look.
const USUAL_RFC_822 =
  /^(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), *)?\d\d? +(?:Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec) +\d\d(?:\d\d)? +\d\d:\d\d(?::\d\d)? +(?:[+-]\d{4}|UT|GMT|[ECMP][SD]T|Z)$/i;

export const RSS_DATE: DateSyntax = {
  name: "an RFC 822 date",
  pattern: { test: (text) => USUAL_RFC_822.test(text) || rfc822Fault(text) === undefined },
  rule: { rfc: 822, section: "5.1" },
};

/** Reads a date in any syntax, and reports one that is not in the format's own. */
export function readDate(written: string, syntax: DateSyntax, at: At, report: Report): string | undefined {
  const date = parseDate(written);
  if (date === undefined) report.error(at, `${quote(written)} cannot be read as a date; it was dropped`, syntax.rule);
  else if (!syntax.pattern.test(written)) {
    report.error(at, `${quote(written)} is not ${syntax.name}; it was read as ${date}`, syntax.rule);
  }
  return date;
}

export function newest(dates: readonly (string | undefined)[]): string | undefined {
  let latest: string | undefined;
  for (const date of dates) if (date && (!latest || Date.parse(date) > Date.parse(latest))) latest = date;
  return latest;
}
