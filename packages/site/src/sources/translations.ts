import { Report, type Values } from "@mismiy/core";
import type { FoundFile } from "@mismiy/core/internal";
import { mergeWords, readTranslation, translationNames } from "@mismiy/render/internal";
import type { ThemeLayers } from "./theme-layers.ts";

/** The themes' params in one language. */
export interface Translation {
  readonly language: string;
  readonly params: Values;
  /** False if no theme has a file for the language. */
  readonly isFound: boolean;
}

/** The language that a file in a theme's `languages` folder is for, in lower case, if it is for one. */
export function languageOfFile({ relativePath }: FoundFile): string | null {
  return /^([a-z]{2,3}(?:-[a-z\d]{1,8})*)\.json$/.exec(relativePath.toLowerCase().replaceAll("_", "-"))?.[1] ?? null;
}

/** Reads the themes' files for a language when it is first asked for, and each file only once. */
export class TranslationReader {
  readonly #layers: ThemeLayers;
  readonly #report: Report;
  readonly #words = new Map<FoundFile, Values>();

  constructor(layers: ThemeLayers, report: Report) {
    this.#layers = layers;
    this.#report = report;
  }

  /** Each theme's translation lies over its own params, and under those of a theme that extends it. */
  read(language: string): Translation {
    const names = translationNames(language);
    let params: Values = {};
    let isFound = false;
    for (const theme of this.#layers.words.toReversed()) {
      const files = names.flatMap((name) => theme.files.filter((file) => languageOfFile(file) === name));
      isFound ||= files.length > 0;
      params = [theme.params, ...files.map((file) => this.#wordsIn(file))].reduce(mergeWords, params);
    }
    return { language, params, isFound };
  }

  #wordsIn(file: FoundFile): Values {
    let words = this.#words.get(file);
    if (!words) {
      const found = new Report();
      words = readTranslation(file, this.#layers.params, found);
      // The site can be built without these words. It is `theme check` that makes errors of the mistakes.
      for (const problem of found.problems) this.#report.warn(problem, problem.cause, problem.remedy);
      this.#words.set(file, words);
    }
    return words;
  }
}
