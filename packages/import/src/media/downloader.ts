import type { IncomingMessage } from "node:http";
import { pipeline } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { createGunzip } from "node:zlib";
import { MediaError } from "./failure.ts";
import { request } from "./request.ts";
import { MOST_BYTES, saveStream, tooLarge } from "./save-stream.ts";

const LIMITS = { bytes: MOST_BYTES, pictureBytes: 100 * 2 ** 20, silenceMs: 20_000, totalMs: 15 * 60_000 };
const MOST_REDIRECTS = 8;
const MOST_ATTEMPTS = 3;
const LONGEST_WAIT_MS = 30_000;
/** A host is given up after this many timeouts in a row, or a dead one would hold a large import up for hours. */
const MOST_TIMEOUTS = 8;
const TOO_SLOW = "the server took too long";

/** The server may well answer if it is asked again. */
class BusyError extends MediaError {
  readonly waitMs: number | null;

  constructor({ statusCode, headers }: IncomingMessage) {
    super(`the server answered ${statusCode}`);
    const wait = headers["retry-after"] ?? "";
    this.waitMs = /^\d+$/.test(wait) ? Math.min(Number(wait) * 1000, LONGEST_WAIT_MS) : null;
  }
}

export class Downloader {
  readonly #namedHosts: ReadonlySet<string>;
  readonly #limits: typeof LIMITS;
  readonly #timeoutsByHost = new Map<string, number>();

  /** `namedUrls` are those that the user gave. Only their hosts may be on a private network. */
  constructor(namedUrls: readonly string[], limits: Partial<typeof LIMITS> = {}) {
    this.#namedHosts = new Set(namedUrls.filter((url) => URL.canParse(url)).map((url) => new URL(url).host));
    this.#limits = { ...LIMITS, ...limits };
  }

  /** Saves the file at `path`, and returns the media type that the server gave. It rejects with a MediaError. */
  async download(url: URL, path: string): Promise<string> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#attempt(url, path);
      } catch (error) {
        if (!(error instanceof BusyError) || attempt === MOST_ATTEMPTS) throw error;
        await sleep(error.waitMs ?? attempt * 500);
      }
    }
  }

  async #attempt(url: URL, path: string): Promise<string> {
    const timeouts = (): number => this.#timeoutsByHost.get(url.host) ?? 0;
    if (timeouts() >= MOST_TIMEOUTS) throw new MediaError(TOO_SLOW);
    const controller = new AbortController();
    const silence = setTimeout(() => controller.abort(), this.#limits.silenceMs);
    const deadline = setTimeout(() => controller.abort(), this.#limits.totalMs);
    try {
      const response = await this.#follow(url, controller.signal);
      this.#timeoutsByHost.delete(url.host);
      const type = await this.#save(response, path, () => silence.refresh());
      // An answer that states no length seems to end normally when it is cut off.
      controller.signal.throwIfAborted();
      return type;
    } catch (error) {
      if (error instanceof MediaError) throw error;
      if (controller.signal.aborted) {
        this.#timeoutsByHost.set(url.host, timeouts() + 1);
        throw new MediaError(TOO_SLOW);
      }
      const { code, message } = error as NodeJS.ErrnoException;
      throw new MediaError(`the download failed (${code ?? message})`);
    } finally {
      clearTimeout(silence);
      clearTimeout(deadline);
    }
  }

  async #follow(start: URL, signal: AbortSignal): Promise<IncomingMessage> {
    let url = start;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const response = await request(url, this.#namedHosts, signal);
      const { statusCode = 0, headers } = response;
      if (statusCode === 200) return response;
      response.destroy();
      if (statusCode === 429 || statusCode >= 500) throw new BusyError(response);
      const isRedirect = [301, 302, 303, 307, 308].includes(statusCode);
      if (!isRedirect || !headers.location) throw new MediaError(`the server answered ${statusCode}`);
      // Node reads a header as Latin-1, but servers write a name's other letters in UTF-8.
      url = new URL(Buffer.from(headers.location, "latin1").toString(), url);
    }
    throw new MediaError("it redirects too many times");
  }

  async #save(response: IncomingMessage, path: string, onData: () => void): Promise<string> {
    const { headers } = response;
    const type = (headers["content-type"] ?? "").replace(/;.*/, "").trim().toLowerCase();
    const mostBytes = type.startsWith("image/") ? this.#limits.pictureBytes : this.#limits.bytes;
    try {
      if (Number(headers["content-length"]) > mostBytes) throw tooLarge(mostBytes);
      // Some stores keep a file compressed, and send it so whatever was asked. An error reaches the last stream.
      const body = headers["content-encoding"] === "gzip" ? pipeline(response, createGunzip(), () => {}) : response;
      await saveStream(body, path, mostBytes, onData);
      return type;
    } finally {
      response.destroy();
    }
  }
}
