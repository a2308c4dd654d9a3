import { EncoderError } from "./errors.ts";

type Sharp = typeof import("sharp").default;

let loading: Promise<Sharp> | undefined;

export function loadSharp(): Promise<Sharp> {
  loading ??= import("sharp").then(
    ({ default: sharp }) => {
      // No picture is worked on twice, so this cache would only hold memory, and files open.
      sharp.cache(false);
      return sharp;
    },
    (cause: unknown) => {
      throw new EncoderError("Pictures cannot be resized, because sharp does not load on this machine.", { cause });
    },
  );
  return loading;
}
