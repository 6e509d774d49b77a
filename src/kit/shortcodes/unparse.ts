import { NON_ASCII } from "../host/locale";
import { TYPED_AS } from "../text/smart-punctuation";
import { contains } from "./placeholder";

export type Formatting = "Emph" | "Strong" | "Strikeout" | "Subscript" | "Superscript";

/** An inline, and the bytes that it takes up in the Markdown. */
export interface Piece {
  readonly inline: pandoc.Inline;
  readonly first: number;
  readonly last: number;
  /** For formatted text: the opening mark, the content and the closing mark. For a `Str`: its runs. */
  readonly parts?: readonly Piece[];
  /** For a mark: the formatting that it opens or closes. */
  readonly marks?: Formatting;
}

/** Inlines turned back into the Markdown that most likely gave them. */
export interface Unparsed {
  readonly text: string;
  /** The same bytes, but with the braces of code, links and notes hidden: no shortcode starts or ends in those. */
  readonly searchable: string;
  readonly pieces: readonly Piece[];
}

interface Output {
  readonly text: string[];
  readonly searchable: string[];
  readonly isSmart: boolean;
  size: number;
}

export const MARKS: Record<string, string | undefined> = {
  Emph: "*",
  Strong: "**",
  Strikeout: "~~",
  Subscript: "~",
  Superscript: "^",
};

export function unparse(inlines: readonly pandoc.Inline[], isSmart: boolean): Unparsed {
  const output: Output = { text: [], searchable: [], isSmart, size: 0 };
  const pieces = inlines.map((inline) => writeInline(output, inline));
  return { text: table.concat(output.text), searchable: table.concat(output.searchable), pieces };
}

/** A document that comes as JSON has no extensions, and was most likely read with smart punctuation. */
export function readsSmartPunctuation(): boolean {
  const { extensions } = PANDOC_READER_OPTIONS;
  return extensions.length === 0 || extensions.includes("smart");
}

function writeInline(output: Output, inline: pandoc.Inline): Piece {
  const tag = inline.t;
  if (tag === "Str") return writeStr(output, inline);
  if (tag === "Space") return write(output, inline, " ");
  if (tag === "SoftBreak" || tag === "LineBreak") return write(output, inline, "\n");
  if (tag === "RawInline") return write(output, inline, inline.text);
  if (tag === "Quoted") return writeQuoted(output, inline);
  if (tag === "Cite")
    return writeParts(
      inline,
      inline.content.map((child) => writeInline(output, child)),
      output,
    );
  if (tag === "Math") {
    const dollars = inline.mathtype === "InlineMath" ? "$" : "$$";
    return write(output, inline, dollars + inline.text + dollars);
  }
  const mark = MARKS[tag];
  if (mark === undefined)
    return writeSealed(output, inline, tag === "Code" ? `\`${inline.text}\`` : markdownOf(inline));
  const parts = [writeMark(output, mark, tag as Formatting)];
  for (const child of (inline as pandoc.Emph).content) parts.push(writeInline(output, child));
  parts.push(writeMark(output, mark, tag as Formatting));
  return writeParts(inline, parts, output);
}

function writeMark(output: Output, mark: string, marks: Formatting): Piece {
  const { inline, first, last } = write(output, pandoc.Str(mark), mark);
  return { inline, first, last, marks };
}

function writeStr(output: Output, inline: pandoc.Str): Piece {
  const { text } = inline;
  // No reader puts a space in a Str, so this is the result of a shortcode or of an escape, and stays text.
  if (contains(text, " ")) return writeSealed(output, inline, text);
  if (!output.isSmart || string.find(text, NON_ASCII)[0] === undefined) return write(output, inline, text);
  const parts: Piece[] = [];
  for (const [character] of string.gmatch(text, utf8.charpattern)) {
    parts.push(write(output, pandoc.Str(character), TYPED_AS[character] ?? character));
  }
  return writeParts(inline, parts, output);
}

function writeQuoted(output: Output, inline: pandoc.Quoted): Piece {
  const isDouble = inline.quotetype === "DoubleQuote";
  const mark = isDouble ? '"' : "'";
  const parts = [write(output, pandoc.Str(isDouble ? "“" : "‘"), mark)];
  const start = output.text.length;
  for (const child of inline.content) parts.push(writeInline(output, child));
  // In `"see {{< name "a" >}}"` pandoc ends the quotation at the argument's first mark, and drops the space before it.
  const lostSpace = endsBeforeArgument(table.concat(output.searchable, "", start + 1), mark);
  parts.push(write(output, pandoc.Str(isDouble ? "”" : "’"), lostSpace ? ` ${mark}` : mark));
  return writeParts(inline, parts, output);
}

function endsBeforeArgument(text: string, mark: string): boolean {
  const backwards = string.reverse(text);
  const [open] = string.find(backwards, "<{{", 1, true);
  if (open === undefined || string.sub(text, -1) === "=") return false;
  const tail = string.sub(backwards, 1, open);
  const [, marks] = string.gsub(tail, mark, "");
  return marks % 2 === 0 && !contains(tail, "}}>");
}

function markdownOf(inline: pandoc.Inline): string {
  if (inline.t === "Note") return `^[${pandoc.utils.stringify(inline.content)}]`;
  const markdown = pandoc.write(pandoc.Pandoc([pandoc.Plain([inline])]), "markdown", { wrap_text: "wrap-none" });
  return string.gsub(markdown, "\n$", "")[0];
}

function writeSealed(output: Output, inline: pandoc.Inline, text: string): Piece {
  return write(output, inline, text, string.gsub(text, "[{}]", "_")[0]);
}

function write(output: Output, inline: pandoc.Inline, text: string, searchable: string = text): Piece {
  const first = output.size + 1;
  output.text.push(text);
  output.searchable.push(searchable);
  output.size += string.len(text);
  return { inline, first, last: output.size };
}

function writeParts(inline: pandoc.Inline, parts: readonly Piece[], output: Output): Piece {
  return { inline, first: parts[0]?.first ?? output.size + 1, last: output.size, parts };
}
