const MOST_SHOWN = 80;

/** A value as a message shows it: short, on one line, and whatever its type. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    if (value.length <= MOST_SHOWN) return JSON.stringify(value);
    const firstHidden = new Intl.Segmenter("en").segment(value.slice(0, MOST_SHOWN + 2)).containing(MOST_SHOWN);
    return JSON.stringify(`${value.slice(0, firstHidden?.index)}…`);
  }
  if (value === null || value === undefined || typeof value === "number" || typeof value === "boolean") {
    return String(value);
  }
  const kind = typeof value === "object" ? kindOf(value) : typeof value;
  if (kind === "Object" || kind === "Array") return `an ${kind.toLowerCase()}`;
  return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}

/** "Object", "Date", "Uint8Array" and so on. Unlike `instanceof`, this knows values from another frame or realm. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
