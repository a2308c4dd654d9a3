import { addressAt } from "@mismiy/core/internal";

/** Whether an old address can be a file in the output folder. */
export function isPublishable(path: string): boolean {
  const names = addressAt(path)?.path.split("/");
  return names?.every((name) => Buffer.byteLength(name) <= 255 && !/^\.(?:git$|mismiy-)/i.test(name)) ?? false;
}
