const PARTS: Readonly<Record<string, string>> = {
  "**/": "(?:.*/)?",
  "**": ".*",
  "?": ".",
  "{": "(?:",
  "}": ")",
  ",": "|",
};

/** Whether a whole path fits a glob. `star` is the expression for one `*`, which in some dialects crosses folders. */
export function fitsGlob(path: string, glob: string, star = "[^/]*"): boolean {
  const source = glob.replace(/\*\*\/?|[*?{},.+^$()|\\]/g, (part) =>
    part === "*" ? star : (PARTS[part] ?? `\\${part}`),
  );
  try {
    return new RegExp(`^(?:${source})$`).test(path);
  } catch {
    // The generator would have refused a glob with an unclosed bracket, so it stands for no file.
    return false;
  }
}
