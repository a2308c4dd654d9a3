/** A whole number with commas between its thousands. `toLocaleString` would spend 20 ms on loading its data. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** A count with its noun, such as “1 post” or “1,200 posts”. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}
