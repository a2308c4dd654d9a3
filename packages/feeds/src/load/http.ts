import { checkSize, LIMITS } from "../limits.ts";
import { FeedError, quote } from "../problems.ts";
import { type Body, collect } from "./body.ts";

const HEADERS = {
  accept: "application/atom+xml, application/rss+xml, application/feed+json, application/xml;q=0.9, */*;q=0.5",
  "user-agent": "mismiy-feeds",
};
const REDIRECTS = [301, 302, 303, 307, 308];
const DOWNLOAD_IT = "Check the address, or download the feed and give its file.";
// Timers overflow beyond this.
const LONGEST_WAIT = 2 ** 31 - 1;

/** Fetches a document. With `origin`, no redirect may leave it. */
export async function fetchBody(address: string, timeout: number, origin?: string): Promise<Body> {
  let url = webUrl(address);
  const signal = AbortSignal.timeout(Math.min(Math.ceil(timeout), LONGEST_WAIT));
  try {
    for (let redirects = 0; redirects <= LIMITS.redirects; redirects++) {
      const response = await fetch(url, { headers: HEADERS, redirect: "manual", signal });
      try {
        const target = REDIRECTS.includes(response.status) ? response.headers.get("location") : null;
        if (target === null) return await bodyOf(response, url);
        url = webUrl(escapeBytes(target), url);
      } finally {
        // An unread body would hold its connection open.
        if (!response.bodyUsed) await response.body?.cancel().catch(() => {});
      }
      if (origin !== undefined && url.origin !== origin) {
        throw new FeedError(`redirects to another origin, ${url.origin}`, { remedy: DOWNLOAD_IT });
      }
    }
  } catch (cause) {
    if (cause instanceof FeedError) throw cause;
    if (signal.aborted) {
      throw new FeedError(`did not arrive within ${timeout / 1000} s`, {
        remedy: `Try again later. ${DOWNLOAD_IT}`,
        cause,
      });
    }
    const reason = ((cause as Error).cause ?? cause) as NodeJS.ErrnoException;
    throw new FeedError(`cannot be fetched: ${reason.message || reason.code}`, { remedy: DOWNLOAD_IT, cause });
  }
  throw new FeedError(`redirects more than ${LIMITS.redirects} times`, { remedy: DOWNLOAD_IT });
}

async function bodyOf({ ok, status, headers, body }: Response, url: URL): Promise<Body> {
  if (!ok) {
    const remedy = status >= 500 || status === 429 ? "Try again later." : DOWNLOAD_IT;
    throw new FeedError(`cannot be fetched: the server answered with the status ${status}`, { remedy });
  }
  checkSize(Number(headers.get("content-length")));
  const charset = /;\s*charset\s*=\s*["']?([^\s"';]+)/i.exec(headers.get("content-type") ?? "")?.[1];
  return { bytes: await collect(body ?? []), location: url.href, charset };
}

/** A header arrives with one character for each byte, so a URL parser would encode raw UTF-8 a second time. */
function escapeBytes(header: string): string {
  return header.replace(/[\x80-\xFF]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

function webUrl(address: string, from?: URL): URL {
  const url = URL.canParse(address, from?.href) ? new URL(address, from) : undefined;
  const subject = from ? `redirects to ${quote(address)}, which ` : "";
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw new FeedError(`${subject}is not an http or https URL`, { remedy: DOWNLOAD_IT });
  }
  if (url.username || url.password)
    throw new FeedError(`${subject}holds a user name or password`, { remedy: DOWNLOAD_IT });
  url.hash = "";
  return url;
}
