import fc from "fast-check";
import { expect, test } from "vitest";
import { dateInName, formatMoment, momentAt, parseDate } from "./dates.ts";

test.each([
  ...[
    "2024-05-28",
    "2024/05/28",
    "2024.5.28",
    "20240528",
    "28 May 2024",
    "May 28, 2024",
    "Tuesday, 28th of May 2024",
  ].map((text) => [text, "2024-05-28T00:00:00+01:00"]),
  ["Sept. 3 2024", "2024-09-03T00:00:00+01:00"],
  ["2024-02-29", "2024-02-29T00:00:00+00:00"],
  ["2024-05-28 23:00", "2024-05-28T23:00:00+01:00"],
  ["2024-05-28 23:00:00 +0200", "2024-05-28T23:00:00+02:00"],
  ["2024-05-28 23:00:00 +0200 CEST", "2024-05-28T23:00:00+02:00"],
  ["2024-05-28T23:00:00.250123Z", "2024-05-28T23:00:00.250+00:00"],
  ["2024-05-28T23:00-03:30", "2024-05-28T23:00:00-03:30"],
  ["Tue, 28 May 2024 23:00:00 PDT", "2024-05-28T23:00:00-07:00"],
  ["May 28, 2024 at 12:05 am", "2024-05-28T00:05:00+01:00"],
  ["May 28, 2024 9pm", "2024-05-28T21:00:00+01:00"],
])("%s in London is %s", (text, expected) => {
  expect(formatMoment(parseDate(text, "Europe/London"))).toBe(expected);
});

test.each([
  ["2024-03-10 02:30", "America/New_York", "2024-03-10T03:30:00-04:00"],
  ["2024-11-03 01:30", "America/New_York", "2024-11-03T01:30:00-04:00"],
  ["2024-11-03 02:00", "America/New_York", "2024-11-03T02:00:00-05:00"],
  ["2024-09-29 02:30", "Pacific/Auckland", "2024-09-29T03:30:00+13:00"],
  ["2024-04-07 02:30", "Pacific/Auckland", "2024-04-07T02:30:00+13:00"],
  ["2024-09-08", "America/Santiago", "2024-09-08T01:00:00-03:00"],
  ["28.05.2024", "UTC", "2024-05-28T00:00:00+00:00"],
  ["28. 5. 2024 14:30", "UTC", "2024-05-28T14:30:00+00:00"],
  ["13/12/2024", "UTC", "2024-12-13T00:00:00+00:00"],
  ["5/28/2024 2:30 PM", "UTC", "2024-05-28T14:30:00+00:00"],
  ["05-5-2024", "UTC", "2024-05-05T00:00:00+00:00"],
  ["2024-05-28", "Asia/Kathmandu", "2024-05-28T00:00:00+05:45"],
])("%s in %s is %s", (text, zone, expected) => {
  expect(formatMoment(parseDate(text, zone))).toBe(expected);
});

test.each([
  ["03/04/2024", "is ambiguous: some write the day first and some the month"],
  ["3.4.24", "is ambiguous: some write the day first and some the month"],
  ["12.05.2024", "is ambiguous: some write the day first and some the month"],
  ["28.05.24", "is ambiguous: some write the day first and some the month"],
  ["31.04.2024", "is not a day in the calendar"],
  ["13/13/2024", "is not a day in the calendar"],
  ["2025-02-29", "is not a day in the calendar"],
  ["2024-28-05", "is not a day in the calendar"],
  ["28 Mai 2024", "is not a day in the calendar"],
  ["2024-05", "is not a date"],
  ["soon", "is not a date"],
  ["2024-05-28 24:00", "has an impossible time"],
  ["2024-05-28 13:00 pm", "has an impossible time"],
  ["2024-05-28 10:00 IST", "has a time or an offset that cannot be read"],
  ["2024-05-28 10:00 +15:00", "has a time or an offset that cannot be read"],
  ["2024-05-28-10", "has a time or an offset that cannot be read"],
])("%s %s", (text, why) => {
  expect(parseDate(text, "UTC").cause).toBe(`“${text}” ${why}.`);
});

test.each([
  ["2024-05-28-frost", "2024-05-28"],
  ["notes/2024-05-28", "2024-05-28"],
  ["notes/2024-05-28-frost/index", "2024-05-28"],
  ["2024/05/28/frost", "2024-05-28"],
  ["frost-2024-05-28", null],
  ["2024-05-281", null],
])("the date in the name %s is %s", (name, date) => {
  expect(dateInName(name)).toBe(date);
});

test("a written moment reads back the same", () => {
  const zones = fc.constantFrom("UTC", "America/St_Johns", "Australia/Lord_Howe", "Europe/London");
  fc.assert(
    fc.property(fc.integer({ min: -2e12, max: 4e12 }), zones, (instant, zone) => {
      const moment = momentAt(instant, zone);
      expect(parseDate(formatMoment(moment), "Asia/Tokyo")).toEqual(moment);
    }),
    { seed: 1 },
  );
});
