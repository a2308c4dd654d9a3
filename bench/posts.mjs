// Seeded posts of about 5 KB: paragraphs with some emphasis, links and code, and a few lists, headings and quotes.

const SYLLABLES = "ka lo mi ne su ta ri vo pe da ston bry el an or ith ec um é".split(" ");
const LANGUAGES = ["js", "python", "rust", "sh"];

/** Yields `count` posts, two hours apart and oldest first. The same arguments give the same posts. */
export function* posts(count, { tags = 30, highlighted = false } = {}) {
  let state = 1;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const some = (low, high, make) => Array.from({ length: low + Math.floor(random() * (high - low + 1)) }, make);
  // Squaring makes a few items common and most rare, as words and tags are.
  const favoured = (length) => Math.floor(random() ** 2 * length);
  const oneOf = (weighted) => {
    const roll = random();
    return weighted.find(([upTo]) => roll < upTo)[1]();
  };

  const vocabulary = some(3000, 3000, () => some(1, 3, () => SYLLABLES[favoured(SYLLABLES.length)]).join(""));
  const words = (low, high = low) => some(low, high, () => vocabulary[favoured(vocabulary.length)]).join(" ");
  const phrases = [
    [0.1, () => `*${words(2)}*`],
    [0.17, () => `**${words(2)}**`],
    [0.27, () => `[${words(2)}](https://example.org/${favoured(9999)})`],
    [0.35, () => `\`${words(1)}()\``],
    [1, () => words(2)],
  ];
  const sentence = () => `The ${words(3, 8)} ${oneOf(phrases)}, ${words(3, 8)}.`;
  const code = () => some(3, 9, () => `${words(1)} = ${words(1)} < 3;`).join("\n");
  const blocks = [
    [0.12, () => `## ${words(4)}`],
    [0.22, () => some(3, 5, () => `- ${sentence()}`).join("\n")],
    [0.29, () => `\`\`\`${highlighted ? LANGUAGES[favoured(LANGUAGES.length)] : ""}\n${code()}\n\`\`\``],
    [0.34, () => `> ${sentence()}`],
    [1, () => some(3, 6, sentence).join("\n")],
  ];

  for (let number = 0; number < count; number++) {
    const date = new Date(Date.UTC(2026, 0, 1) - (count - number) * 7_200_000).toISOString().replace(".000", "");
    yield {
      name: `${date.slice(0, 10)}-post-${String(number).padStart(6, "0")}`,
      date,
      title: `Post ${number} ${words(4)}`,
      tags: [...new Set(some(1, 3, () => `topic${favoured(tags)}`))],
      markdown: `${some(10, 26, () => oneOf(blocks)).join("\n\n")}\n`,
    };
  }
}
