// Seeded generators of the benchmark's inputs: the same bytes on every run.

const vocabulary = `the of and a to in is that it for on with as by at from this be are was or an which not each when
  document filter reading writing output format element paragraph heading table value option example building string
  section citation rendering metadata template Pandoc Markdown Quarto Lua naïve café über straße résumé стол 設定`.split(
  /\s+/,
);

export function createWriter(seed = 1) {
  let state = seed;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const several = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const word = () => vocabulary[Math.min(below(vocabulary.length), below(vocabulary.length * 2))] ?? "the";
  const words = (count) => several(count, word).join(" ");
  const decorations = [
    () => `*${words(2)}*`,
    () => `**${words(2)}**`,
    () => `\`${word()}()\``,
    () => `[${words(2)}](https://example.org/${below(999)})`,
    () => `"${words(3)}"`,
    () => `$x_${below(9)}$`,
  ];
  const sentence = () => `${words(4 + below(6))} ${(decorations[below(14)] ?? word)()} ${words(2 + below(6))}.`;
  const paragraph = () => several(2 + below(4), sentence).join("\n");
  const blocks = [
    () => several(3 + below(3), () => `- ${sentence()}`).join("\n"),
    () => `\`\`\`\n${several(3 + below(6), () => `${word()} = ${word()}(${below(99)})`).join("\n")}\n\`\`\``,
    () => `> ${sentence()}`,
    () => `${paragraph()}^[${sentence()}]`,
    () => `| Name | Meaning |\n|---|---|\n${several(3, () => `| ${word()} | ${words(4)} |`).join("\n")}`,
    () => `::: note\n${paragraph()}\n:::`,
  ];
  let sections = 0;
  const section = () => {
    const heading = `${"#".repeat(sections % 7 === 0 ? 1 : 2 + below(2))} ${words(3)} ${++sections}`;
    return [heading, ...several(3 + below(5), () => (blocks[below(14)] ?? paragraph)())].join("\n\n") + "\n\n";
  };
  return { several, words, sentence, paragraph, section };
}

/** A manual of about `bytes`: prose with emphasis, links, code, lists, quotes, notes, tables and divs. */
export function manual(bytes, seed = 1) {
  const { section } = createWriter(seed);
  const parts = [];
  for (let size = 0; size < bytes; size += Buffer.byteLength(parts.at(-1))) parts.push(section());
  return parts.join("");
}

export function listings(count) {
  const { several, sentence } = createWriter();
  const listing = (index) => {
    const start = ((index * 10) % 10_000) + 1;
    return `${sentence()}\n\n\`\`\`{.txt include=source.txt startLine=${start} endLine=${start + 9}}\n\`\`\`\n\n`;
  };
  return {
    "source.txt": several(10_000, (line) => `    total_${line} = measure(values[${line}], "${line % 97}")\n`).join(""),
    "input.md": several(count, listing).join(""),
  };
}

export function chapters(count) {
  const { several, section } = createWriter();
  const files = several(count, (index) => [`chapters/${index}.md`, several(3, section).join("")]);
  return {
    ...Object.fromEntries(files),
    "input.md": `\`\`\`{.include}\n${files.map(([name]) => name).join("\n")}\n\`\`\`\n`,
  };
}

/** Chapters that each use a note, a link, a heading, a macro and an example of another file. */
export function linkedChapters(count) {
  const files = chapters(count);
  let definitions = "\\newcommand{\\vel}{v}\n\n";
  for (let index = 0; index < count; index++) {
    const next = (index + 1) % count;
    files[`chapters/${index}.md`] +=
      `# Part ${index}\n\n(@e${index}) One.\n\nSee[^s${index}] [site ${index}], [Part ${next}], $\\vel$ and (@e${next}).\n`;
    definitions += `[^s${index}]: Note.\n\n[site ${index}]: https://example.org/${index}\n\n`;
  }
  return { ...files, "definitions.md": definitions, "input.md": `${files["input.md"]}\n<<(definitions.md)\n` };
}

/** A document of `count` paragraphs that each end in `ending(index)`. */
export function paragraphs(count, ending, frontMatter = "") {
  const { several, sentence } = createWriter();
  return { "input.md": frontMatter + several(count, (index) => `${sentence()} ${ending(index)}\n\n`).join("") };
}

export function vault(notes, links) {
  const { several, paragraph } = createWriter();
  const note = (index) => [
    `topic ${index % 25}/Note ${index}.md`,
    `---\ntags: [t${index % 9}]\n---\n\n${paragraph()}\n`,
  ];
  return {
    ".obsidian/app.json": "{}",
    ...Object.fromEntries(several(notes, note)),
    ...paragraphs(links, (index) => `[[Note ${(index * 7) % notes}]]`),
  };
}
