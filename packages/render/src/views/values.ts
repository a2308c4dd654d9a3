import { formatMoment, type Href, type Moment, type Person, type Value, type Values } from "@mismiy/core";
import { TEXT, type View, type ViewValue } from "../templates/view.ts";

export function dateView(moment: Moment | null, months: readonly string[]): View | null {
  if (!moment) return null;
  const iso = formatMoment(moment);
  const month = Number(iso.slice(5, 7));
  return {
    [TEXT]: iso,
    year: Number(iso.slice(0, 4)),
    month,
    month_2digits: iso.slice(5, 7),
    month_name: months[month - 1] ?? null,
    day: Number(iso.slice(8, 10)),
    day_2digits: iso.slice(8, 10),
    iso_date: iso.slice(0, 10),
    iso_datetime: iso,
  };
}

export function personView({ name, uri, email }: Person): View {
  return { [TEXT]: name, name, uri, email };
}

export type Link = {
  readonly rel: "prev" | "next" | "alternate";
  readonly href: Href;
  readonly title: string | null;
  readonly type: string | null;
};

export function linksByRel(links: readonly Link[]): View | null {
  if (links.length === 0) return null;
  const byRel: Record<Link["rel"], Link | null> = { prev: null, next: null, alternate: null };
  for (const link of links) byRel[link.rel] = link;
  return byRel;
}

/** A user's own data. The maps in a list are given each other's keys, so that none shows an outer value. */
export function freeFormView(values: Values): View {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, freeFormValue(value)]));
}

function freeFormValue(value: Value): ViewValue {
  if (isMap(value)) return freeFormView(value);
  if (value === null || typeof value !== "object") return value;
  const blank = Object.fromEntries(value.filter(isMap).flatMap((item) => Object.keys(item).map((key) => [key, null])));
  return value.map((item) => freeFormValue(isMap(item) ? { ...blank, ...item } : item));
}

export function isMap(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
