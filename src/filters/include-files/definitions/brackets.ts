/** What the other files define. */
export interface Definitions {
  readonly note: (label: string) => pandoc.Note | undefined;
  readonly link: (label: readonly pandoc.Inline[]) => pandoc.Link | undefined;
  /** Tells whether a text in brackets was typed with a "!" before it, which older pandocs drop. */
  readonly isImage: (text: string) => boolean;
}

/** A bracket stands alone, as a string. */
type Token = pandoc.Inline | "[" | "]";

/** Makes notes, links and images of the references that the reader has left as text. Undefined if there are none. */
export function resolveBrackets(inlines: pandoc.Inlines, definitions: Definitions): pandoc.Inline[] | undefined {
  if (!pandoc.utils.stringify(inlines).includes("]")) return undefined;
  const tokens = inlines.flatMap((inline) => tokensOf(inline));
  const result: Token[] = [];
  const openings: number[] = [];
  let isChanged = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token === "[") openings.push(result.length);
    const opening = token === "]" ? openings.pop() : undefined;
    if (opening !== undefined) {
      const text = joined(result.slice(opening + 1));
      const note = noteLabel(text);
      const label = note === undefined ? labelAfter(tokens, index) : undefined;
      const found =
        note === undefined ? definitions.link(label?.length ? joined(label) : text) : definitions.note(note);
      if (found !== undefined) {
        result.splice(opening);
        result.push(found.t === "Note" ? found : linkOrImage(result, text, found, definitions));
        if (label !== undefined) index += label.length + 2;
        isChanged = true;
        continue;
      }
    }
    result.push(token);
  }
  return isChanged ? joined(result) : undefined;
}

function tokensOf(inline: pandoc.Inline): Token[] {
  if (inline.t !== "Str" || !/[[\]]/.test(inline.text)) return [inline];
  const pieces = inline.text.split(/([[\]])/).filter((piece) => piece !== "");
  return pieces.map((piece): Token => (piece === "[" || piece === "]" ? piece : pandoc.Str(piece)));
}

/** Turns tokens back into inlines, with the pieces of each word together. */
export function joined(tokens: readonly Token[]): pandoc.Inline[] {
  const inlines: pandoc.Inline[] = [];
  for (const token of tokens) {
    const inline = typeof token === "string" ? pandoc.Str(token) : token;
    const last = inlines.at(-1);
    if (inline.t === "Str" && last?.t === "Str") inlines[inlines.length - 1] = pandoc.Str(last.text + inline.text);
    else inlines.push(inline);
  }
  return inlines;
}

function noteLabel(text: readonly pandoc.Inline[]): string | undefined {
  const [word] = text;
  return text.length === 1 && word.t === "Str" && word.text.startsWith("^") ? word.text.slice(1) : undefined;
}

/** The `label` of `[text][label]`, which is empty in `[text][]`. */
function labelAfter(tokens: readonly Token[], closing: number): Token[] | undefined {
  const end = tokens[closing + 1] === "[" ? tokens.indexOf("]", closing + 1) : -1;
  const label = end === -1 ? undefined : tokens.slice(closing + 2, end);
  return label === undefined || label.includes("[") || noteLabel(joined(label)) !== undefined ? undefined : label;
}

/** An image takes its "!" from the tokens before it. */
function linkOrImage(
  before: Token[],
  text: pandoc.Inline[],
  link: pandoc.Link,
  { isImage }: Definitions,
): pandoc.Inline {
  const { target, title, attr } = link;
  const last = before.at(-1);
  if (last === undefined || typeof last === "string" || last.t !== "Str" || !last.text.endsWith("!")) {
    const create = isImage(pandoc.utils.stringify(pandoc.Inlines(text))) ? pandoc.Image : pandoc.Link;
    return create(text, target, title, attr);
  }
  before.pop();
  if (last.text !== "!") before.push(pandoc.Str(last.text.slice(0, -1)));
  return pandoc.Image(text, target, title, attr);
}
