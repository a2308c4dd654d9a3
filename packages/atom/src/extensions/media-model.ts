import type { XmlElement } from "@mismiy/xml";

export interface MediaText {
  /** Default "plain". */
  readonly type?: "plain" | "html" | undefined;
  readonly value: string;
}

export interface MediaPlayer {
  readonly url: string;
  readonly width?: number | undefined;
  readonly height?: number | undefined;
}

export interface MediaThumbnail extends MediaPlayer {
  /** The moment it shows, such as "12:05:01.123". */
  readonly time?: string | undefined;
}

export interface MediaCredit {
  readonly name: string;
  readonly role?: string | undefined;
  readonly scheme?: string | undefined;
}

export interface MediaRating {
  readonly value: string;
  readonly scheme?: string | undefined;
}

/** The Media RSS elements that can describe a feed, an entry, a group or one file. */
export interface MediaDetails {
  readonly title?: MediaText | string | undefined;
  readonly description?: MediaText | string | undefined;
  readonly keywords?: readonly string[] | undefined;
  readonly thumbnails?: readonly (MediaThumbnail | string)[] | undefined;
  readonly player?: MediaPlayer | string | undefined;
  readonly credits?: readonly (MediaCredit | string)[] | undefined;
  readonly ratings?: readonly (MediaRating | string)[] | undefined;
}

/** `media:content`: one file. It needs a `url` or a `player`. */
export interface MediaContent extends MediaDetails {
  readonly url?: string | undefined;
  readonly type?: string | undefined;
  readonly medium?: "image" | "audio" | "video" | "document" | "executable" | undefined;
  readonly expression?: "sample" | "full" | "nonstop" | undefined;
  readonly isDefault?: boolean | undefined;
  /** In bytes. */
  readonly fileSize?: number | undefined;
  /** In kilobits a second. */
  readonly bitrate?: number | undefined;
  readonly framerate?: number | undefined;
  /** In kilohertz. */
  readonly samplingrate?: number | undefined;
  readonly channels?: number | undefined;
  /** In seconds. */
  readonly duration?: number | undefined;
  readonly width?: number | undefined;
  readonly height?: number | undefined;
  readonly lang?: string | undefined;
  readonly extensions?: readonly XmlElement[] | undefined;
}

/** `media:group`: several versions of one work. */
export interface MediaGroup extends MediaDetails {
  readonly contents: readonly MediaContent[];
  readonly extensions?: readonly XmlElement[] | undefined;
}

/** An entry's Media RSS elements. */
export interface Media extends MediaDetails {
  readonly contents?: readonly MediaContent[] | undefined;
  readonly groups?: readonly MediaGroup[] | undefined;
}
