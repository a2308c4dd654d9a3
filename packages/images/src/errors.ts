/** One picture cannot be used. */
export class PictureError extends Error {
  override readonly name = "PictureError";
  readonly remedy: string;

  constructor(message: string, remedy: string, options?: ErrorOptions) {
    super(message, options);
    this.remedy = remedy;
  }
}

/** No picture can be used, because sharp does not run on this machine. */
export class EncoderError extends Error {
  override readonly name = "EncoderError";
  readonly remedy =
    "Install Mismiy again on this machine, without leaving out optional dependencies: see https://sharp.pixelplumbing.com/install";
}

export function damagedPicture(cause: unknown): PictureError {
  return new PictureError(
    "The picture is damaged, or is not in a format that can be read.",
    "Open it in a picture editor, and save it again as a JPEG or a PNG.",
    { cause },
  );
}
