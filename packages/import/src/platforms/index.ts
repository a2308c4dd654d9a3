import type { Platform } from "./platform.ts";

export const PLATFORMS: readonly Platform[] = [];
