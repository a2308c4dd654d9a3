import type { Problem } from "@mismiy/core";
import { isTimeZone } from "@mismiy/core/internal";
import { fileWarning } from "../../feed-problems.ts";
import type { OldBlog, OldDocument } from "../../old-blog.ts";
import { asMoment, asRows, asText, asWebAddress, type Fields, isTrue } from "../loose-values.ts";
import type { ExportFiles, Platform } from "../platform.ts";
import { parseHtml, textAt } from "../post-body.ts";
import { fillPermalink, pagesOfList, patternInRoutes } from "./addresses.ts";
import { findExport, joinToPosts, readTables, rowsBy } from "./tables.ts";
import { ghostMarkdown, resolveUrls } from "./text.ts";
import { holdsUploads, readUploads } from "./uploads.ts";

const MEDIA_HOSTS = /(?:^|\.)ghost\.io$|^static\.ghost\.org$/;
// The theme sets the size, and the export has no theme. The smallest usual size covers the pages of the others.
const PAGE_SIZE = 5;

export const ghost: Platform = {
  name: "Ghost",
  recognise: async (files) => (await findExport(files)) !== undefined,
  read,
};

async function read(files: ExportFiles, url: string | undefined): Promise<OldBlog> {
  const name = (await findExport(files)) ?? "";
  const { version, tables } = await readTables(files, name);
  const settings = rowsBy(tables.settings, "key");
  const setting = (...keys: string[]): unknown => keys.map((key) => settings.get(key)?.value).find(Boolean);
  const namedZone = asText(setting("timezone", "active_timezone", "activeTimezone"));
  const zone = namedZone && isTimeZone(namedZone) ? namedZone : undefined;
  const pattern = (await patternInRoutes(files)) || asText(setting("permalinks")) || "/:slug/";
  const isPrivate = isTrue(setting("is_private", "isPrivate"));
  const users = rowsBy(tables.users, "id");
  const authorsByPost = joinToPosts(tables.posts_authors, "author_id", users);
  const tagsByPost = joinToPosts(tables.posts_tags, "tag_id", rowsBy(tables.tags, "id"));
  const metaByPost = rowsBy(tables.posts_meta, "post_id");
  const warnings: Problem[] = [];
  const publicTexts: string[] = [];
  const lists = new Map<string, { posts: number; tag: string | undefined }>();
  const addToList = (path: string, tag?: string) => lists.set(path, { posts: (lists.get(path)?.posts ?? 0) + 1, tag });

  function documentOf(row: Fields, at: number): OldDocument {
    const id = asText(row.id);
    const post: Fields = { ...metaByPost.get(id), ...row };
    const slug = asText(post.slug);
    const source = `${files.displayName(name)}, item ${at + 1} (${slug})`;
    const kind = post.type === "page" || isTrue(post.page) ? "page" : "post";
    const tags = (tagsByPost.get(id) ?? []).filter(isPublicTag);
    const authors = authorsByPost.get(id) ?? [users.get(asText(post.author_id)) ?? {}];
    const published = asMoment(post.published_at, zone) ?? asMoment(post.created_at, zone);
    const restriction = isPrivate ? "The site had a password" : restrictionOf(post);
    const isDraft = restriction !== null || (post.status ?? "published") !== "published";
    if (restriction !== null && post.status !== "draft") {
      warnings.push(
        fileWarning(source, `${restriction}, so it is a draft.`, "Remove its “draft:” line to publish it."),
      );
    }
    const image = asWebAddress(resolveUrls(asText(post.feature_image ?? post.image), url), source, warnings);
    if (!isDraft) {
      publicTexts.push(
        image ?? "",
        resolveUrls(asText(post.html || post.lexical || post.mobiledoc || post.markdown), url),
      );
    }
    if (!isDraft && kind === "post") {
      addToList("/");
      for (const tag of tags) if (tag.slug) addToList(`/tag/${asText(tag.slug)}/`, asText(tag.name));
      for (const author of authors) if (author.slug) addToList(`/author/${asText(author.slug)}/`);
    }
    const author = asText(authors[0]?.slug);
    const parts = { id, slug, author, primary_author: author, primary_tag: asText(tags[0]?.slug) || "all" };
    // Ghost 0.x numbers its posts and its exports ("003"), and its feed gives the UUID. Later feeds give the id.
    const isBeforeVersion1 = /^0/.test(version) || typeof post.id === "number";
    return {
      source,
      kind,
      stem: slug,
      path: slug === "" ? null : fillPermalink(kind === "page" ? "/:slug/" : pattern, published, parts),
      feedId: (isBeforeVersion1 ? asText(post.uuid) : id) || undefined,
      title: asText(post.title),
      published,
      updated: asMoment(post.updated_at, zone),
      isDraft,
      authors: authors.map((user) => ({ name: asText(user.name) })),
      tags: tags.map((tag) => asText(tag.name)),
      summary: asText(post.custom_excerpt) || asText(post.meta_description),
      custom: {
        image: image ?? null,
        image_alt: asText(post.feature_image_alt) || null,
        image_caption: textAt(parseHtml(`<div>${asText(post.feature_image_caption)}</div>`), "div") || null,
      },
      markdown: (conversion) => ghostMarkdown(post, url, conversion),
    };
  }

  const documents = asRows(tables.posts).map(documentOf);
  const pageSize = Math.max(0, Math.trunc(Number(setting("postsPerPage", "posts_per_page")))) || undefined;
  return {
    origin: "Ghost",
    settings: {
      title: asText(setting("title")),
      subtitle: asText(setting("description")),
      url,
      language: asText(setting("locale", "lang", "default_locale", "defaultLang")),
      zone,
      pageSize,
    },
    documents,
    files: readUploads(files, name, publicTexts, warnings),
    feeds: [{ path: "/rss/", format: "rss" }],
    lists: [...lists].flatMap(([path, { posts, tag }]) => pagesOfList(path, posts, pageSize ?? PAGE_SIZE, tag)),
    leftOut: [],
    warnings,
    media: { siteUrls: url === undefined ? [] : [url], hosts: MEDIA_HOSTS, areInExport: holdsUploads(files) },
  };
}

function isPublicTag({ name, visibility, hidden }: Fields): boolean {
  return visibility !== "internal" && !isTrue(hidden) && !asText(name).startsWith("#");
}

/** Why the public could not read a post that is finished. */
function restrictionOf({ status, email_only, visibility }: Fields): string | null {
  if (status === "sent" || isTrue(email_only)) return "It was only sent by e-mail";
  if (status === "scheduled") return "It was scheduled";
  return visibility && visibility !== "public" ? "It was for members only" : null;
}
