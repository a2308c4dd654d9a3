import { BuildError } from "@mismiy/site";

export function fileExistsError(files: readonly string[], remedy: string): BuildError {
  return new BuildError(
    files.map((file) => ({ severity: "error", file, line: null, cause: "The file already exists.", remedy })),
  );
}
