import type { Problem } from "./problem.ts";

const permission = ["permission was denied", "Check its owner and permissions."] as const;
const full = ["the disk is full", "Free some space and try again."] as const;

const explanations: Record<string, readonly [cause: string, remedy: string]> = {
  EACCES: permission,
  EPERM: permission,
  ENOSPC: full,
  EDQUOT: full,
  EFBIG: ["the file is larger than this system allows", "Raise the limit on file sizes and try again."],
  EROFS: ["the disk is read-only", "Use a folder that can be written to."],
  ENOENT: ["it does not exist", "Check the name."],
  EISDIR: ["it is a folder, not a file", "Rename or remove the folder."],
  ENOTDIR: ["part of its path is a file, not a folder", "Rename or remove that file."],
  EEXIST: ["a file is in the way", "Rename or remove it."],
  ENAMETOOLONG: ["the name is too long", "Shorten the name."],
  ELOOP: ["it is a link that leads back to itself", "Remove the link."],
};

/** Puts an error from the operating system into words. Anything else is a bug of ours, and is thrown again. */
export function explainSystemError(error: unknown): { cause: string; remedy: string } {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) throw error;
  const [cause, remedy] = explanations[String(error.code)] ?? [error.message, "Put that right and try again."];
  return { cause, remedy };
}

/** Restates an error from the file system as a problem with `file`. Any other error is thrown again. */
export function systemProblem(error: unknown, file: string): Problem {
  const { cause, remedy } = explainSystemError(error);
  return { severity: "error", file, line: null, cause: `It cannot be used: ${cause}.`, remedy };
}
