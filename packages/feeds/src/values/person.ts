import { isEmail, type Person } from "@mismiy/atom";

// Longer than any name and address together. It bounds the pattern's backtracking.
const LONGEST = 500;
const ADDRESS = /(?:mailto:)?([^\s<>()[\]:,;"]+@[^\s<>()[\]:,;"]+)/i;

/** Reads `ada@example.org (Ada)`, `Ada <ada@example.org>`, `Ada (ada@example.org)`, or either part alone. */
export function personFrom(text: string): Person {
  const match = text.length <= LONGEST && text.includes("@") ? ADDRESS.exec(text) : null;
  const email = match?.[1];
  if (!match || !email || !isEmail(email)) return { name: text };
  const rest = text
    .replace(match[0], "")
    .replace(/<\s*>|\(\s*\)/, "")
    .trim();
  return { name: rest.replace(/^\((.*)\)$|^"(.*)"$/s, "$1$2").trim() || email, email };
}
