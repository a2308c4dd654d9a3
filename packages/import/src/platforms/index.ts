import { ghost } from "./ghost/index.ts";
import { medium } from "./medium/index.ts";
import type { Platform } from "./platform.ts";
import { substack } from "./substack/index.ts";

export const PLATFORMS: readonly Platform[] = [ghost, substack, medium];
