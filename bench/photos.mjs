// A photo blog: real photos of 12 megapixels, each shown by one post, to be made into WebP at three widths.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { hugo, META, mismiy } from "./generators.mjs";

// Debian's mate-backgrounds.
const SOURCES = "/usr/share/backgrounds/mate/nature";

const HUGO_HOOK = `{{$photo := resources.Get .Destination}}<img alt="{{.Text}}" src="{{$photo.RelPermalink}}" srcset="
{{- range slice 480 960 1600}}{{($photo.Resize (printf "%dx webp q80" .)).RelPermalink}} {{.}}w,{{end}}">`;

/** The options of each generator's `Site`. No two photos have the same bytes. */
export async function photoBlog(count) {
  const names = readdirSync(SOURCES).sort();
  const photos = [];
  for (let at = 0; at < count; at++) {
    const source = sharp(join(SOURCES, names[at % names.length]));
    const tinted = source.modulate({ hue: 10 * Math.floor(at / names.length) });
    photos.push(await tinted.resize(4000, 3000).jpeg({ quality: 92 }).toBuffer());
  }
  const photosIn = (folder) => Object.fromEntries(photos.map((bytes, at) => [`${folder}/photo-${at}.jpg`, bytes]));
  const opening = (number) => (number < count ? `![A photo](photo-${number}.jpg)\n\n` : "");
  return {
    mismiy: { opening, files: { ...mismiy.files, ...photosIn("posts"), "posts/META.yaml": `${META}images: true` } },
    hugo: {
      opening,
      files: { ...hugo.files, ...photosIn("assets"), "layouts/_default/_markup/render-image.html": HUGO_HOOK },
    },
  };
}
