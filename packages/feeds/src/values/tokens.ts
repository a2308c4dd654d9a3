import { isLanguageTag, isMediaType } from "@mismiy/atom";
import { quote } from "../problems.ts";
import type { At, Report, Rule } from "../report.ts";

export function readLanguage(written: string | undefined, at: At, report: Report, rule: Rule): string | undefined {
  if (!written) return undefined;
  if (isLanguageTag(written)) return written;
  const mended = written.trim().replaceAll("_", "-");
  const tag = isLanguageTag(mended) ? mended : undefined;
  report.notAtom(
    at,
    `${quote(written)} is not a language tag; it ${tag ? `became ${quote(tag)}` : "was dropped"}`,
    rule,
  );
  return tag;
}

export function readMediaType(written: string | undefined, at: At, report: Report, rule: Rule): string | undefined {
  if (written === undefined || isMediaType(written.trim())) return written?.trim();
  return report.notAtom(at, `${quote(written)} is not a media type; it was dropped`, rule);
}

export function readCount(written: string | undefined, at: At, report: Report, rule: Rule): number | undefined {
  if (written === undefined) return undefined;
  if (/^\d+$/.test(written.trim()) && Number.isSafeInteger(Number(written))) return Number(written);
  return report.notAtom(at, `${quote(written)} is not a whole number; it was dropped`, rule);
}
