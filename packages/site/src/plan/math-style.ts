// Browsers draw MathML by themselves, but need Temml's style sheet to align columns, place accents and cross things out.
import type { SitePath } from "@mismiy/core";
import { type Address, fileAddress } from "@mismiy/core/internal";
import { mathStyleFile } from "../installation.ts";
import type { PlanContext } from "./context.ts";
import { installedFile } from "./copies.ts";
import type { Output } from "./output.ts";

/** Undefined unless some page has a formula. */
export function mathStyleAddress({ settings, site }: PlanContext): Address | undefined {
  const isNeeded = settings.math && site.shown.some(({ hasFormulas }) => hasFormulas);
  return isNeeded ? fileAddress("temml/temml.css" as SitePath) : undefined;
}

export function planMathStyle(address: Address | undefined): Output[] {
  if (!address) return [];
  return [
    installedFile(mathStyleFile("Temml-Local.css"), address.path),
    installedFile(mathStyleFile("Temml.woff2"), "temml/Temml.woff2" as SitePath),
  ];
}
