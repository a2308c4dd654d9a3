// What a technical blog has and plain prose does not: code in many languages, raw HTML, tables and links within the site.

const CODE = {
  js: (name) => `export async function ${name()}(${name()}, { ${name()} = 3 } = {}) {
  // The ${name()} is ${name()} first.
  const ${name()} = await fetch(\`/api/\${${name()}}\`, { method: "POST" });
  return ${name()}.filter((item) => item.${name()} > 0 && /^[a-z]+$/.test(item.id));
}`,
  python: (name) => `class ${name()}(Base):
    """The ${name()} of a ${name()}."""

    def ${name()}(self, ${name()}: int = 10) -> list[str]:
        return [f"{item!r}" for item in self.${name()} if item is not None]`,
  rust: (name) => `pub fn ${name()}<'a>(${name()}: &'a str) -> Result<Vec<u8>, Error> {
    let mut ${name()} = Vec::with_capacity(64); // ${name()}
    match ${name()}.parse::<u32>() { Ok(n) if n > 2 => println!("{n}"), _ => {} }
}`,
  sh: (name) => `for file in "$HOME"/${name()}/*.txt; do
  grep -q '${name()}' "$file" && echo "found \${file##*/}" # ${name()}
done`,
  ts: (name) => `interface ${name()}<T> { readonly ${name()}: T[]; ${name()}?(id: string): Promise<void> }
const ${name()}: Record<string, number> = { ${name()}: 1 };`,
  html: (name) => `<section class="${name()}">
  <a href="/${name()}/">${name()}</a>
  <style>.${name()} { color: #333 }</style>
  <script>document.title = "${name()}";</script>
</section>`,
  css: (name) => `.${name()} > a:hover { margin: 0 auto 1.5rem; color: var(--${name()}); }
@media (min-width: 40em) { #${name()} { display: grid; } }`,
  json: (name) => `{ "${name()}": [1, 2.5, null], "${name()}": { "${name()}": true } }`,
  yaml: (name) => `${name()}:\n  - ${name()}: "${name()}" # ${name()}\n    ${name()}: 12`,
  go: (name) => `func ${name()}(ctx context.Context) error {
\tif err := ${name()}(ctx, "${name()}"); err != nil { return err }
\treturn nil
}`,
};

/** Kinds of block, each with the upper end of its share. `earlier` gives the name of an earlier post. */
export function technicalBlocks({ words, sentence, some, favoured, earlier }) {
  const name = () => words(1).replaceAll("é", "e");
  const languages = Object.keys(CODE);
  const listing = (language) => `\`\`\`${language}\n${some(1, 3, () => CODE[language](name)).join("\n\n")}\n\`\`\``;
  const row = () => `| ${words(2)} | \`${name()}\` | ${favoured(999)} |`;
  return [
    [0.11, () => `## ${words(4)}`],
    [0.19, () => some(3, 5, () => `- ${sentence()}`).join("\n")],
    [0.27, () => listing(languages[favoured(languages.length)])],
    [0.3, () => `> ${sentence()}`],
    [0.32, () => [row(), "| --- | --- | --: |", ...some(2, 5, row)].join("\n")],
    [
      0.36,
      () =>
        `<figure>\n<img src="/img/${name()}.png" alt="${words(3)}" width="640">\n<figcaption>${words(6)}</figcaption>\n</figure>`,
    ],
    [0.38, () => `<details><summary>${words(3)}</summary>\n\n${sentence()}\n\n</details>`],
    [0.48, () => `${sentence()} See [${words(2)}](/${earlier()}.html), and press <kbd>${name()}</kbd>. ${sentence()}`],
    [1, () => some(3, 6, sentence).join("\n")],
  ];
}
