/** Is told of a mistake in some Markdown. Lines count from 0. */
export type Warn = (line: number, cause: string, remedy: string) => void;

/** What is known of the one text that is being rendered. */
export interface RenderOptions {
  /** Its language tag, which decides its quotation marks. */
  readonly language?: string | null | undefined;
  readonly warn?: Warn | undefined;
}
