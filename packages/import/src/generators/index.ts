import type { Generator } from "./generator.ts";

/** Where two are equally sure of a folder, the first wins. */
export const GENERATORS: readonly Generator[] = [];
