import { statOrNull } from "../disk/stat.ts";
import { type Signature, trustedSignatureOf } from "../store/signature.ts";
import type { Store } from "../store/store.ts";
import type { Compiled, CompiledWithHtml, Job } from "./compiler.ts";
import type { Source } from "./list.ts";
import { untouchedTest } from "./untouched.ts";

export interface CachedSource extends Compiled {
  /** While the file has this signature, it need not be read again. */
  readonly signature: Signature | null;
}

/** What is known of each source, by its display path. The HTML is in the store, under the source's key. */
export type SourceCache = ReadonlyMap<string, CachedSource>;

/** `bytes` is the size of the jobs' files, which decides how many threads to use. */
export type CompileJobs = (jobs: readonly Job[], bytes: number) => Promise<(CompiledWithHtml | null)[]>;

/** Compiles the sources that are new or changed, or whose HTML has left the store. `changes` counts those and the deleted. */
export async function refreshSourceCache(
  previous: SourceCache,
  sources: readonly Source[],
  changed: readonly string[] | undefined,
  store: Store,
  compile: CompileJobs,
): Promise<{ cache: SourceCache; changes: number }> {
  const now = Date.now();
  const cache = new Map<string, CachedSource>();
  const pending: { job: Job; signature: Signature | null }[] = [];
  const isUntouched = untouchedTest(changed, sources, ({ displayPath }) => previous.get(displayPath)?.signature);
  let bytes = 0;
  let stillThere = 0;
  for (const source of sources) {
    const cached = previous.get(source.displayPath);
    if (cached) stillThere++;
    const isUsable = cached?.key != null && (cached.article === null || store.has(cached.key));
    if (isUsable && isUntouched(cached.signature)) {
      cache.set(source.displayPath, cached);
      continue;
    }
    const facts = statOrNull(source.absolutePath);
    const signature = trustedSignatureOf(facts, now);
    if (isUsable && signature !== null && signature === cached.signature) {
      cache.set(source.displayPath, cached);
    } else {
      pending.push({ job: { ...source, knownKey: isUsable ? cached.key : null }, signature });
      bytes += facts?.size ?? 0;
    }
  }

  const jobs = pending.map(({ job }) => job);
  const results = jobs.length > 0 ? await compile(jobs, bytes) : [];
  pending.forEach(({ job, signature }, at) => {
    const result = results[at];
    if (result?.key && result.html) store.put(result.key, result.html);
    const compiled = result ?? previous.get(job.displayPath);
    if (!compiled) return;
    const { key, article, articleDigest, problems } = compiled;
    cache.set(job.displayPath, { signature, key, article, articleDigest, problems });
  });
  return { cache, changes: pending.length + previous.size - stillThere };
}
