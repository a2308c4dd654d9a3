const MINUTE = 60_000;
const DAY = 86_400_000;

const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(zone: string): Intl.DateTimeFormat {
  let format = formats.get(zone);
  if (!format) {
    format = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
    formats.set(zone, format);
  }
  return format;
}

// ICU also takes names that IANA lacks, and reads BST as Bangladesh. Only some Node versions take an offset.
const NOT_IANA = /^(?:(?!UTC|UCT|GMT|[CEMW]ET|[EHM]ST|PRC|RO[CK])[a-z]{3}$|[^a-z])/i;

export function isTimeZone(zone: string): boolean {
  if (NOT_IANA.test(zone)) return false;
  // The list lacks old names and other spellings, but takes a tenth of the time that the first format does.
  if (zone === "UTC" || Intl.supportedValuesOf("timeZone").includes(zone)) return true;
  try {
    return Boolean(formatFor(zone));
  } catch {
    return false;
  }
}

/** Minutes east of UTC. The odd seconds of 19th-century zones are dropped, as RFC 3339 cannot write them. */
export function offsetAt(instant: number, zone: string): number {
  if (zone === "UTC") return 0;
  const [, sign, hours, minutes] = /GMT([+\u2212-])(\d\d):(\d\d)/.exec(formatFor(zone).format(instant)) ?? [];
  return sign ? (sign === "+" ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) || 0 : 0;
}

/**
 * The instant at which clocks in `zone` show `wall` (milliseconds, counted as if in UTC).
 * A time that the clocks skip moves forward; one that they show twice takes the first showing.
 */
export function instantOf(wall: number, zone: string): number {
  const before = offsetAt(wall - DAY, zone);
  const early = wall - before * MINUTE;
  const after = offsetAt(early, zone);
  if (after === before) return early;
  const late = wall - after * MINUTE;
  return offsetAt(late, zone) === after ? late : early;
}
