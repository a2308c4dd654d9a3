import { hash } from "node:crypto";
import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import type { PreviewFile } from "@mismiy/site";

interface Resource {
  readonly mediaType: string | null;
  readonly size: number;
  readonly etag: string;
}

/** Sends a file of the site. `script` goes at the end of a page. */
export async function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  status: number,
  file: PreviewFile,
  script: string,
): Promise<void> {
  const { mediaType } = file;
  const isPage = mediaType === "text/html";
  if ("text" in file || isPage) {
    const content = "text" in file ? Buffer.from(file.bytes ?? file.text) : await readFile(file.path);
    send(request, response, status, mediaType, isPage ? Buffer.concat([content, Buffer.from(script)]) : content);
    return;
  }
  const { size, ctimeMs, ino } = await stat(file.path);
  const span = begin(request, response, status, { mediaType, size, etag: `"${ino}-${size}-${ctimeMs}"` });
  if (span) await pipeline(createReadStream(file.path, span), response);
}

export function send(
  request: IncomingMessage,
  response: ServerResponse,
  status: number,
  mediaType: string | null,
  body: Buffer,
): void {
  const span = begin(request, response, status, {
    mediaType,
    size: body.length,
    etag: `"${hash("sha1", body, "base64url")}"`,
  });
  if (span) response.end(body.subarray(span.start, span.end + 1));
}

type Span = { start: number; end: number };

/** Writes the head (RFC 9110 §13 and §14). Returns the bytes to send, or null if the response is complete. */
function begin(
  request: IncomingMessage,
  response: ServerResponse,
  status: number,
  { mediaType, size, etag }: Resource,
): Span | null {
  const { "if-none-match": held = "", "if-range": rangeOf = etag, range } = request.headers;
  const headers = { etag, "cache-control": "no-cache", "accept-ranges": "bytes", "x-content-type-options": "nosniff" };
  if (status === 200 && held.split(",").some((tag) => ["*", etag].includes(tag.trim().replace(/^W\//, "")))) {
    response.writeHead(304, headers).end();
    return null;
  }
  const part = request.method === "GET" && status === 200 && rangeOf === etag ? parseRange(range, size) : null;
  if (part && part.start > part.end) {
    response.writeHead(416, { "content-range": `bytes */${size}` }).end();
    return null;
  }
  const span = part ?? { start: 0, end: size - 1 };
  const isText = /^text\/|[/+](?:xml|json)$/.test(mediaType ?? "");
  response.writeHead(part ? 206 : status, {
    ...headers,
    "content-type": isText ? `${mediaType}; charset=utf-8` : (mediaType ?? "application/octet-stream"),
    "content-length": span.end - span.start + 1,
    ...(part && { "content-range": `bytes ${span.start}-${span.end}/${size}` }),
  });
  if (request.method !== "HEAD" && size > 0) return span;
  response.end();
  return null;
}

/** Null for a header to ignore, which a server may do with several ranges. An empty span cannot be satisfied. */
function parseRange(header: string | undefined, size: number): Span | null {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? "") ?? [];
  if (from)
    return to && Number(to) < Number(from)
      ? null
      : { start: Number(from), end: Math.min(Number(to || size), size - 1) };
  return to ? { start: Math.max(0, size - Number(to)), end: size - 1 } : null;
}
