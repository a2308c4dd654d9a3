import { formatMoment, momentAt } from "@mismiy/core";

/** Now, as YYYY-MM-DD and HH:MM:SS. */
export function wallClock(zone: string): [day: string, time: string] {
  const now = formatMoment(momentAt(Date.now(), zone));
  return [now.slice(0, 10), now.slice(11, 19)];
}
