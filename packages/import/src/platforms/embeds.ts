import { escapeHtml } from "@mismiy/render";
import type { Conversion } from "../old-blog.ts";

const YOUTUBE =
  /^(?:https?:)?\/\/(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:watch\?(?:.*&)?v=|embed\/|shorts\/|live\/|v\/)|youtu\.be\/)(?!videoseries)([\w-]{11})(?![\w-])/i;
const VIMEO = /^(?:https?:)?\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/|channels\/[\w-]+\/)?(\d+)(?:$|[/?#])/i;

/** HTML for `Conversion.fromHtml` that stands for a player or a card: a snippet, a picture, a player or else a link. */
export function embedHtml(url: string, conversion: Conversion, title = ""): string {
  const named: Record<string, string> = title === "" ? {} : { title };
  const [youtube, vimeo] = [YOUTUBE.exec(url)?.[1], VIMEO.exec(url)?.[1]];
  const id = youtube ?? vimeo;
  if (id) return `<p>${conversion.openSnippet({ name: youtube ? "youtube" : "vimeo", named: { id, ...named } })}</p>`;
  // An address with another scheme may run code, so it stays text.
  if (!/^(?:https?:|\/)/i.test(url)) return `<p>${escapeHtml(url)}</p>`;
  const suffix = /\.(\w+)(?:[?#].*)?$/.exec(url)?.[1]?.toLowerCase() ?? "";
  if (/^(?:mp4|m4v|mov|webm|ogv)$/.test(suffix))
    return `<p>${conversion.openSnippet({ name: "video", named: { src: url } })}</p>`;
  const [href, words] = [escapeHtml(url), escapeHtml(title)];
  if (/^(?:avif|gif|jpe?g|png|webp)$/.test(suffix)) return `<p><img src="${href}" alt="${words}"></p>`;
  if (/^(?:mp3|m4a|oga|ogg|opus|wav|flac)$/.test(suffix))
    return `<p><audio controls preload="none" src="${href}"></audio></p>`;
  return `<p><a href="${href}">${words || href}</a></p>`;
}
