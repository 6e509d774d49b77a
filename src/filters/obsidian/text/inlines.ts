type Inline = pandoc.Inline;

export function isLineEnd(inline: Inline | undefined): boolean {
  return inline?.t === "SoftBreak" || inline?.t === "LineBreak";
}

export function isBlank(inline: Inline | undefined): boolean {
  return inline?.t === "Space" || isLineEnd(inline);
}

export function trimInlines(inlines: readonly Inline[]): Inline[] {
  let start = 0;
  let end = inlines.length;
  while (start < end && isBlank(inlines[start])) start++;
  while (end > start && isBlank(inlines[end - 1])) end--;
  return inlines.slice(start, end);
}

/** Splits a paragraph into its lines. Each but the last keeps the break that ends it. */
export function splitLines(inlines: readonly Inline[]): Inline[][] {
  const lines: Inline[][] = [[]];
  for (const inline of inlines) {
    lines[lines.length - 1].push(inline);
    if (isLineEnd(inline)) lines.push([]);
  }
  return lines;
}

/** Splits at each `|` that is not inside formatting. */
export function splitAtPipes(inlines: readonly Inline[]): Inline[][] {
  const parts: Inline[][] = [[]];
  for (const inline of inlines) {
    if (inline.t !== "Str") {
      parts[parts.length - 1].push(inline);
      continue;
    }
    inline.text.split("|").forEach((text, index) => {
      if (index > 0) parts.push([]);
      pushText(parts[parts.length - 1], text);
    });
  }
  return parts;
}

/** Undoes `splitAtPipes`. */
export function withPipes(parts: Inline[][]): Inline[] {
  return trimInlines(joinNeighbours(parts.flatMap((part, index) => (index === 0 ? part : [pandoc.Str("|"), ...part]))));
}

export function pushText(inlines: Inline[], text: string): void {
  if (text !== "") inlines.push(pandoc.Str(text));
}

/** Joins neighbouring words and neighbouring spaces, as a reader would have. */
export function joinNeighbours(inlines: readonly Inline[]): Inline[] {
  const joined: Inline[] = [];
  let words: string[] = [];
  for (const inline of inlines) {
    if (inline.t === "Str") {
      words.push(inline.text);
      continue;
    }
    pushText(joined, words.join(""));
    words = [];
    if (!isBlank(inline) || !isBlank(joined[joined.length - 1])) joined.push(inline);
    else if (inline.t !== "Space" && joined[joined.length - 1].t !== "LineBreak") joined[joined.length - 1] = inline;
  }
  pushText(joined, words.join(""));
  return joined;
}

/** What a writer types on each side of an element that a name can turn into by accident. */
export function delimiterOf(inline: Inline): string | undefined {
  if (inline.t === "Quoted") return inline.quotetype === "SingleQuote" ? "'" : '"';
  if (inline.t === "Math") return inline.mathtype === "InlineMath" ? "$" : "$$";
  return DELIMITERS[inline.t];
}

const DELIMITERS: Record<string, string | undefined> = {
  Emph: "_",
  Strong: "__",
  Strikeout: "~~",
  Subscript: "~",
  Superscript: "^",
  Code: "`",
};

/** The text that was typed, as nearly as it can be told from what the reader made of it. */
export function typedText(inlines: readonly Inline[]): string {
  return inlines.map(typedInline).join("");
}

function typedInline(inline: Inline): string {
  if (inline.t === "Str" || inline.t === "RawInline") return inline.text;
  if (isBlank(inline)) return " ";
  const delimiter = delimiterOf(inline) ?? "";
  if (inline.t === "Code" || inline.t === "Math") return delimiter + inline.text + delimiter;
  if (inline.t === "Note" || inline.t === "Image" || inline.t === "Span") return spanText(inline);
  return delimiter + typedText((inline as pandoc.Emph).content) + delimiter;
}

function spanText(inline: pandoc.Note | pandoc.Image | pandoc.Span): string {
  if (inline.t === "Span" && inline.classes.includes("mark")) return `==${typedText(inline.content)}==`;
  return pandoc.utils.stringify(inline);
}

const FORMATTING_TAG = /^<\/?(?:b|br|code|del|em|i|ins|kbd|mark|s|small|span|strong|sub|sup|u) ?\/?>$/i;

/** Raw HTML and TeX in a title or a link's text become text, except for the bare tags that only format. */
export function withoutRawCode(inlines: readonly Inline[]): Inline[] {
  return pandoc.Inlines(inlines).walk({
    RawInline: (raw) => {
      const isCode = (raw.format === "html" || raw.format === "tex") && !FORMATTING_TAG.test(raw.text);
      return isCode ? pandoc.Inlines(raw.text) : undefined;
    },
  });
}
