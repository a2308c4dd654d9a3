import { type Moment, momentAt } from "@mismiy/core";

// Many zones keep the same time, so one well-known zone stands for each set of rules.
const ZONES = [
  ...["New_York", "Chicago", "Denver", "Los_Angeles", "Anchorage", "Halifax", "Sao_Paulo"].map((it) => `America/${it}`),
  ...["London", "Berlin", "Athens"].map((it) => `Europe/${it}`),
  ...["Australia/Sydney", "Australia/Adelaide", "Pacific/Auckland", "Asia/Kolkata"],
];
const NEWEST = 40;

/** An export does not name its zone, but the offsets of the newest posts show it if summer time changes them. */
export function zoneOf(moments: readonly Moment[]): string | undefined {
  const newest = moments.toSorted((a, b) => b.instant - a.instant).slice(0, NEWEST);
  const offsets = new Set(newest.map(({ offset }) => offset));
  if (offsets.size < 2 && !offsets.has(330)) return undefined;
  return ZONES.find((zone) => newest.every(({ instant, offset }) => momentAt(instant, zone).offset === offset));
}
