import { find, imageFigure, type FilterLike } from "tsfilter";
import { textOf, type Member } from "./book";
import { joined, resolveBrackets, type Definitions } from "./brackets";
import { reread, whereReadingsDiffer } from "./reread";

const ESCAPED = "tsfilter-escaped";

/** The passes that resolve a member's references to the notes, links and headings of the others. */
export function resolveReferences(member: Member, definitions: Definitions, hiding?: pandoc.Filter): FilterLike {
  const resolve: pandoc.Filter = { Inlines: (inlines) => resolveBrackets(inlines, definitions) };
  // In a paragraph of its own, an image may be a figure.
  const figures: pandoc.Filter = { Para: ({ content }) => asFigure(member, content, definitions) };
  const passes = [textOf(member).includes("![") ? figures : {}, resolve];
  return hiding === undefined ? passes : [hiding, passes, { Inlines: showEscaped }];
}

/** The pass that hides the brackets which the writer has escaped, so that they stay text. */
export function hideEscapes(member: Member): pandoc.Filter {
  const text = textOf(member);
  const variant = text.replace(/\\[[\]\\]/g, (escape) => (escape === "\\\\" ? escape : "\\%"));
  return whereReadingsDiffer(member, [text, variant], hideEscaped);
}

function asFigure(member: Member, content: pandoc.Inlines, definitions: Definitions): pandoc.Block | undefined {
  const first: pandoc.Inline | undefined = content[0];
  if (first?.t !== "Str" || !/^!?\[/.test(first.text)) return undefined;
  const [image, ...rest] = resolveBrackets(content, definitions) ?? [];
  if (image?.t !== "Image" || rest.length > 0 || image.caption.length === 0) return undefined;
  const sample = reread(member, "![a](a)");
  const makesFigures = sample.blocks[0].t !== "Para" || find(sample, "Image")?.title === "fig:";
  if (!makesFigures) return undefined;
  const { identifier } = image;
  image.identifier = "";
  return imageFigure(image, [pandoc.Plain(image.caption)], pandoc.Attr(identifier));
}

function hideEscaped(word: string, variant: string): pandoc.Inline[] {
  const others = [...variant];
  return joined(
    [...word].map((letter, index) =>
      letter === others[index] ? pandoc.Str(letter) : pandoc.RawInline(ESCAPED, letter),
    ),
  );
}

function showEscaped(inlines: pandoc.Inlines): pandoc.Inline[] | undefined {
  const isHidden = (inline: pandoc.Inline): inline is pandoc.RawInline =>
    inline.t === "RawInline" && inline.format === ESCAPED;
  if (!inlines.some(isHidden)) return undefined;
  return joined(inlines.map((inline) => (isHidden(inline) ? pandoc.Str(inline.text) : inline)));
}
