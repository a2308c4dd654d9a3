import { percentDecode } from "@mismiy/core";

export interface Fault {
  readonly cause: string;
  readonly remedy: string;
}

// A file: URL, a Windows drive or share, or a file in a home folder on macOS or Linux.
// Markdown reads the two backslashes that start a share as one.
const LOCAL = /^(?:file:|[a-z]:|\\|~\/)/i;
const IN_HOME_FOLDER = /^\/(?:Users|home)\/[^/]+\/.*\.(?!html?$)\w+$/;

/** For a URL that does not lead into the site: its fault, if it works only on the computer that it was written on. */
export function localPathFault(url: string): Fault | null {
  const path = percentDecode(url);
  if (!LOCAL.test(path) && !IN_HOME_FOLDER.test(path)) return null;
  return {
    cause: `“${path}” is a path on one computer, which readers cannot reach.`,
    remedy: "Put the file beside the post or in the static folder, and give its path from there.",
  };
}
