// Runs Pagefind, which is a program of its own, behind its Node interface.

// Its ready-made interfaces, which the search page does not use.
const UNUSED = /^pagefind-(?:highlight|.*ui)\.(?:js|css)$/;

// Pagefind writes a file for each page up to this many, and shares files beyond it. Some hosts limit a site's files.
const MOST_FRAGMENTS = 1000;

// browser/search.js has the same pattern.
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/gu;

export interface SearchRecord {
  /** From the site's root. */
  readonly href: string;
  readonly title: string;
  readonly text: string;
}

export type IndexFiles = readonly (readonly [name: string, bytes: Uint8Array])[];

/** One index for all the records, whatever their own languages, so that one search finds them all. */
export async function runPagefind(
  records: readonly SearchRecord[],
  siteLanguage: string,
  onProgress: (done: number) => void,
): Promise<IndexFiles> {
  const pagefind = await import("pagefind");
  // Under these two, Pagefind would split the text again. Words in Latin letters there are most often English.
  const language = /^(?:zh|ja)\b/i.test(siteLanguage) ? "en" : siteLanguage.toLowerCase();
  try {
    const { index } = succeeded(await pagefind.createIndex({ maxFragments: MOST_FRAGMENTS }));
    if (!index) throw new Error("It made no index.");
    for (const [done, record] of records.entries()) {
      onProgress(done);
      const { href, title } = record;
      succeeded(
        await index.addCustomRecord({ url: `/${href}`, content: contentOf(record), language, meta: { title } }),
      );
    }
    const { files } = succeeded(await index.getFiles());
    await index.deleteIndex();
    return files
      .map(({ path, content }) => [path.replaceAll("\\", "/"), content] as const)
      .filter(([name]) => !UNUSED.test(name))
      .sort(([a], [b]) => (a < b ? -1 : 1));
  } catch (error) {
    // The next attempt then starts the program afresh.
    await pagefind.close();
    throw error;
  }
}

/**
 * Chinese and Japanese have no spaces, and Pagefind's indexer and a browser disagree on where their words end. So each
 * character is indexed as a word, and the search page looks for a run of them as a phrase.
 */
function contentOf({ title, text }: SearchRecord): string {
  // Pagefind searches titles by itself, but not for phrases.
  const whole = text === "" || title.search(UNSPACED) !== -1 ? `${title} ${text}` : text;
  return whole
    .replace(UNSPACED, " $& ")
    .replace(/[\s\u200b]+/g, " ")
    .trim();
}

function succeeded<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(response.errors.join(" "));
  return response;
}
