import type { Document, Settings, Values } from "@mismiy/core";
import { toLocale } from "@mismiy/render";
import { languageIfOther, mergeWords, ownLanguageOf } from "@mismiy/render/internal";
import type { Translation } from "../sources/translations.ts";

/** The themes' params in the site's language, and in each that a document names. */
export interface Translations {
  readonly site: Translation;
  readonly own: readonly Translation[];
}

/** How the pages in one language are worded. */
export interface Wording {
  /** Null if neither the page nor the site names one. */
  readonly language: string | null;
  /** The site's params, laid over its themes' in this language. */
  readonly params: Values;
  /** The language that the params are in. It is the site's if the themes lack the page's. */
  readonly wordsLanguage: string;
  /** The language of dates. */
  readonly locale: string;
}

export class Languages {
  readonly site: Wording;
  readonly #others = new Map<string | null, Wording>();

  /** `locale` is the option of that name, which sets the language of every date. */
  constructor({ site, own }: Translations, settings: Settings, locale: string | null) {
    this.site = {
      language: settings.language,
      params: mergeWords(site.params, settings.params),
      wordsLanguage: site.language,
      locale: toLocale(locale ?? site.language) ?? "en",
    };
    for (const { language, params, isFound } of own) {
      if (languageIfOther(language, settings.language) === null) continue;
      // English needs no file, since it is the language of the default theme's own params.
      const hasWords = isFound || /^en\b/i.test(language);
      this.#others.set(language, {
        language,
        params: hasWords ? mergeWords(params, settings.params) : this.site.params,
        wordsLanguage: hasWords ? language : site.language,
        locale: toLocale(locale ?? language) ?? this.site.locale,
      });
    }
  }

  /** Documents in one language get the same object. */
  of(document: Document): Wording {
    return this.#others.size === 0 ? this.site : (this.#others.get(ownLanguageOf(document)) ?? this.site);
  }
}
