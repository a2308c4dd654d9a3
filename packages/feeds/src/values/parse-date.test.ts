import { expect, test } from "vitest";
import { parseDate } from "./parse-date.ts";

test.each([
  ["2024-03-05T10:00:00.250+05:30", "2024-03-05T10:00:00.250+05:30"],
  ["Di, 05 Mar 2024 10:00:00 +0100", "2024-03-05T10:00:00+01:00"],
  ["Tue, 05 Mar 2024 10:00:00 PST", "2024-03-05T10:00:00-08:00"],
  ["Tue, 5 Mar 24 10:00 GMT", "2024-03-05T10:00:00Z"],
  ["05 Mar 99 10:00 EDT", "1999-03-05T10:00:00-04:00"],
  ["Tue, Mar 05 2024", "2024-03-05T00:00:00Z"],
  ["mar., 9 avril 2024 10:00:00 CEST", "2024-04-09T10:00:00+02:00"],
  ["5. März 2024", "2024-03-05T00:00:00Z"],
  ["Tue Mar  5 10:00:00 MST 2024", "2024-03-05T10:00:00-07:00"],
  ["Tue Mar 05 2024 10:00:00 GMT+0100 (Central European Standard Time)", "2024-03-05T10:00:00+01:00"],
  ["March 5th, 2024 12:30 am", "2024-03-05T00:30:00Z"],
  ["2024-03-05 10:00:00 -0330", "2024-03-05T10:00:00-03:30"],
  ["20240305T100000Z", "2024-03-05T10:00:00Z"],
  ["5 marraskuuta 2024", "2024-11-05T00:00:00Z"],
  ["5 Mayıs 2024", "2024-05-05T00:00:00Z"],
  ["5 maaliskuuta 2024", "2024-03-05T00:00:00Z"],
  ["5. listopadu 2024", "2024-11-05T00:00:00Z"],
  ["Tue, 05 Mar 2024 10:00 (a (nested) comment) +0100", "2024-03-05T10:00:00+01:00"],
  ["2024-03", "2024-03-01T00:00:00Z"],
  ["05.03.2024 10:00", "2024-03-05T10:00:00Z"],
  ["3/25/2024 1:00 PM", "2024-03-25T13:00:00Z"],
  ["2016-12-31T23:59:60Z", "2016-12-31T23:59:59Z"],
  ["2024-02-29T24:00:00Z", "2024-03-01T00:00:00Z"],
])("%s is %s", (written, date) => {
  expect(parseDate(written)).toBe(date);
});

test.each([
  "",
  "yesterday",
  "5 marathon 2024",
  "5 jui 2024",
  "mar., 5 abendua 2024",
  "05/03/2024",
  "2025-02-29T00:00:00Z",
  "2024-03-05T25:00:00Z",
  "2024-03-05T10:00:00+15:00",
  "0000-00-00 00:00:00",
  "Mon, 30 Nov -0001 00:00:00 +0000",
])("%j is no date", (written) => {
  expect(parseDate(written)).toBeUndefined();
});

test.each("ca da de es et fi fr it lv nb nl pl pt ro ru sv".split(" "))(
  "every month's name in %s is read",
  (language) => {
    const format = new Intl.DateTimeFormat(language, { dateStyle: "long", timeZone: "UTC" });
    const dates = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month, 5)));
    expect(dates.map((date) => new Date(parseDate(format.format(date))))).toEqual(dates);
  },
);
