import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Report } from "@mismiy/core";
import { Layout } from "../src/templates/layout.ts";

/** Loads `text` as the layout `post.html`, with `partials` beside it. */
export function loadLayout(text, partials = {}) {
  const folder = mkdtempSync(join(tmpdir(), "mismiy-"));
  try {
    const files = new Map();
    for (const [name, content] of Object.entries({ "post.html": text, ...partials })) {
      writeFileSync(join(folder, name), content);
      files.set(name, { absolutePath: join(folder, name), displayPath: name, relativePath: name });
    }
    const report = new Report();
    return { layout: new Layout("post.html", files, report), problems: report.problems };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
