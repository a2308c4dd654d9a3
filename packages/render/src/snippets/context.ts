import { basePathOf, type Values } from "@mismiy/core";
import { plainText } from "../html/plain-text.ts";
import { type Format, Markup, type View } from "../templates/view.ts";
import { freeFormView } from "../views/values.ts";
import type { SnippetTag } from "./syntax.ts";

export interface SnippetSite {
  readonly title: string | null;
  readonly url: string | null;
  readonly language: string | null;
  readonly params: Values;
}

/** The part of `site` that templates with these names can see, so that a change to the rest recompiles no post. */
export function visibleSite({ title, url, language, params }: SnippetSite, names: ReadonlySet<string>): Values {
  if (!names.has("site")) return {};
  const named = (values: Values): Values =>
    Object.fromEntries(Object.entries(values).filter(([key]) => names.has(key)));
  return named({ title, url, base_path: basePathOf(url), language, params: named(params) });
}

const INNER: Format<string> = { name: "inner", html: (html) => html, text: plainText };

export function snippetView(tag: SnippetTag, inner: string | null, site: Values, isFeed: boolean): View {
  const argumentsAs = (form: (value: string) => string): View => ({
    ...Object.fromEntries(tag.named.map(([name, value]) => [name, form(value)])),
    args: tag.positional.map(form),
  });
  return {
    ...argumentsAs((value) => value),
    encoded: argumentsAs(percentEncode),
    inner: inner ? new Markup(INNER, inner) : null,
    is_feed: isFeed,
    site: freeFormView(site),
  };
}

/** It leaves only RFC 3986's unreserved characters, so the result is also safe in any quotes, in CSS and in `srcdoc`. */
function percentEncode(value: string): string {
  const encoded = encodeURIComponent(value.replace(/\p{Surrogate}/gu, "\ufffd"));
  return encoded.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
