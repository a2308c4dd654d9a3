/** The known key that `key` is most likely a slip for: its plural, another case, or a small typing error. */
export function nearestKey(key: string, known: readonly string[]): string | undefined {
  const typed = key.toLowerCase();
  return (
    known.find((candidate) => candidate === typed.replace(/y$/, "ies")) ??
    known.find((candidate) => isOneSlipApart(typed, candidate.toLowerCase()))
  );
}

/** True if at most one letter is added, missing or changed, or two neighbours are swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  const swapped = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return swapped || x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1);
}
