export interface CalloutKind {
  /** Obsidian's own name for the type. */
  name: string;
  aliases: string[];
  /** As six hexadecimal digits. */
  colour: string;
  quarto: quarto.CalloutType;
}

export const KINDS: readonly CalloutKind[] = [
  { name: "note", aliases: [], colour: "1F66C9", quarto: "note" },
  { name: "abstract", aliases: ["summary", "tldr"], colour: "0B7F86", quarto: "note" },
  { name: "info", aliases: [], colour: "1F66C9", quarto: "note" },
  { name: "todo", aliases: [], colour: "1F66C9", quarto: "note" },
  { name: "tip", aliases: ["hint", "important"], colour: "0B7F86", quarto: "tip" },
  { name: "success", aliases: ["check", "done"], colour: "1A7F37", quarto: "tip" },
  { name: "question", aliases: ["help", "faq"], colour: "9A6700", quarto: "note" },
  { name: "warning", aliases: ["caution", "attention"], colour: "B85A00", quarto: "warning" },
  { name: "failure", aliases: ["fail", "missing"], colour: "C92A3A", quarto: "important" },
  { name: "danger", aliases: ["error"], colour: "C92A3A", quarto: "important" },
  { name: "bug", aliases: [], colour: "C92A3A", quarto: "important" },
  { name: "example", aliases: [], colour: "7048C9", quarto: "note" },
  { name: "quote", aliases: ["cite"], colour: "666666", quarto: "note" },
];

/** A type that Obsidian does not know keeps its name, for a style sheet to use, and looks like a note. */
export function kindOf(type: string): CalloutKind {
  return KINDS.find(({ name, aliases }) => name === type || aliases.includes(type)) ?? { ...KINDS[0], name: type };
}
