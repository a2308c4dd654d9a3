const ENGLISH = "January February March April May June July August September October November December".split(" ");

/** A BCP 47 tag for `fr-FR` or `fr_FR.UTF-8`; null if there are no month names for it. */
export function toLocale(name: string): string | null {
  const tag = name.replace(/[.@].*/, "").replaceAll("_", "-");
  if (/^(?:c|posix|en|en-[a-z]{2})$/i.test(tag)) return "en";
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag)[0] ?? null;
  } catch {
    return null;
  }
}

export function monthNames(locale: string): readonly string[] {
  if (locale === "en") return ENGLISH;
  const options = { calendar: "gregory", timeZone: "UTC", month: "long" } as const;
  const inDate = new Intl.DateTimeFormat(locale, { ...options, day: "numeric" });
  const alone = new Intl.DateTimeFormat(locale, options);
  return ENGLISH.map((_, month) => {
    const date = Date.UTC(2001, month, 15);
    // Polish and Russian inflect the month beside a day; Japanese has only a number there.
    const name = inDate.formatToParts(date).find(({ type }) => type === "month")?.value ?? "";
    return /\p{L}/u.test(name) ? name : alone.format(date);
  });
}

/** Writes a day, given as `2024-03-05`, as the language does. Null for English, which always has the day first. */
export function longDateFormat(locale: string): ((isoDate: string) => string) | null {
  if (/^en\b/.test(locale)) return null;
  // The digits are those of the other numbers on the page. A language's default ones differ between versions of Node.
  const options = { calendar: "gregory", numberingSystem: "latn", timeZone: "UTC" } as const;
  const format = new Intl.DateTimeFormat(locale, { ...options, year: "numeric", month: "long", day: "numeric" });
  return (isoDate) => format.format(Date.parse(isoDate));
}

/** The months as headings. Some languages have another form for them than beside a day. */
export function standaloneMonthNames(locale: string): readonly string[] {
  if (locale === "en") return ENGLISH;
  const format = new Intl.DateTimeFormat(locale, { calendar: "gregory", timeZone: "UTC", month: "long" });
  return ENGLISH.map((_, month) => format.format(Date.UTC(2001, month, 15)));
}
