import type { XmlNode } from "@mismiy/atom";
import type { Values } from "@mismiy/core";
import type { ParsedEntry, ParsedFeed } from "@mismiy/feeds";
import type { OldPodcast } from "../../old-blog.ts";
import { elementsNamed, textIn } from "./elements.ts";

const ITUNES = /itunes\.com\/dtds\/podcast/i;

/** Some platforms put Apple's tags in every blog's feed, so most entries must also have audio or video. */
export function isPodcast({ extensions, entries }: ParsedFeed): boolean {
  const episodes = entries.filter(({ links }) =>
    links.some(({ rel, type = "", href }) => {
      return rel === "enclosure" && (/^(?:audio|video)\//.test(type) || /\.(?:mp[34]|m4[av])(?:$|\?)/i.test(href));
    }),
  );
  const hasTags = ["image", "category", "explicit", "owner", "author"].some(
    (name) => elementsNamed(extensions, name, ITUNES).length > 0,
  );
  return hasTags && episodes.length > 0 && episodes.length * 2 >= entries.length;
}

export function podcastOf({ extensions, logo }: ParsedFeed): OldPodcast {
  const [category] = elementsNamed(extensions, "category", ITUNES);
  const [subcategory] = elementsNamed(category?.children, "category");
  const owner = elementsNamed(extensions, "owner", ITUNES)[0]?.children;
  const email = textIn(owner, "email") || undefined;
  const name = textIn(owner, "name") || textIn(extensions, "author", ITUNES) || email;
  return {
    image: imageIn(extensions) ?? logo,
    category: [category, subcategory].map((it) => String(it?.attributes?.text ?? "").trim()).filter(Boolean),
    explicit: explicitIn(extensions) ?? false,
    owner: owner && name ? { name, email } : undefined,
  };
}

export function episodeKeysOf({ extensions }: ParsedEntry): Values {
  const numberIn = (name: string): number | undefined => {
    const text = textIn(extensions, name, ITUNES);
    return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
  };
  const keys = {
    duration: secondsIn(textIn(extensions, "duration", ITUNES)),
    // Apple counts episodes and seasons from 1, and some hosts write 0 for none.
    episode: numberIn("episode") || undefined,
    season: numberIn("season") || undefined,
    image: imageIn(extensions),
    explicit: explicitIn(extensions),
  };
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined)) as Values;
}

function secondsIn(duration: string): number | undefined {
  if (!/^\d{1,9}(?::\d{1,3}){0,2}(?:\.\d+)?$/.test(duration)) return undefined;
  return Math.round(duration.split(":").reduce((total, part) => total * 60 + Number(part), 0)) || undefined;
}

function imageIn(nodes: readonly XmlNode[]): string | undefined {
  const href = elementsNamed(nodes, "image", ITUNES)[0]?.attributes?.href;
  return String(href ?? textIn(nodes, "image", ITUNES)).trim() || undefined;
}

function explicitIn(nodes: readonly XmlNode[]): boolean | undefined {
  const text = textIn(nodes, "explicit", ITUNES);
  return text === "" ? undefined : /^(?:true|yes|explicit)$/i.test(text);
}
