const DAY = 86_400_000;
const KEEP_UNWANTED_FOR = 7 * DAY;
const MOST_SPARE_PACKS = 32;
const MOST_SPARE_BYTES = 64 * 2 ** 20;

export interface PackUse {
  /** When a build last wanted most of it, in milliseconds since 1970. */
  readonly lastWanted: number;
  readonly bytes: number;
  /** How many of its bytes the current build wants. */
  readonly wantedBytes: number;
}

export function isMostlyWanted({ bytes, wantedBytes }: PackUse): boolean {
  return wantedBytes > 0 && wantedBytes * 2 >= bytes;
}

/**
 * The packs to delete, once the values in them that are still wanted have been copied out. A pack that is mostly
 * unwanted is spare. Spare packs are kept for a while, because an undo or a change of branch makes them wanted again.
 */
export function packsToEvict<Pack extends PackUse>(packs: readonly Pack[], now: number): Pack[] {
  const wantedBytes = packs.reduce((sum, pack) => sum + pack.wantedBytes, 0);
  const spare = packs.filter((pack) => !isMostlyWanted(pack)).sort((a, b) => b.lastWanted - a.lastWanted);
  let spareBytes = 0;
  return spare.filter((pack, newerPacks) => {
    spareBytes += pack.bytes;
    const isTooMuch = newerPacks >= MOST_SPARE_PACKS || spareBytes > Math.max(wantedBytes, MOST_SPARE_BYTES);
    return isTooMuch || now - pack.lastWanted > KEEP_UNWANTED_FOR;
  });
}
