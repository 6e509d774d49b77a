import { placeholderSource } from "./placeholder";
import { unparse } from "./unparse";
import { joinWords, splitAtBrackets } from "./words";

/** The most inlines that a link's target, or its attributes, may take up. */
const MAX_TAIL = 100;

/**
 * Makes the links and images that pandoc did not see. `[a]({{< name "b" >}})` is no link to it, because the quotes
 * seem to start a title; with a placeholder for the shortcode it is one.
 */
export function restoreLinks(marked: readonly pandoc.Inline[]): pandoc.Inline[] {
  const inlines = splitAtBrackets(marked);
  const output: pandoc.Inline[] = [];
  const openBrackets: number[] = [];
  for (let index = 0; index < inlines.length; index++) {
    const inline = inlines[index];
    if (isMark(inline, "[")) openBrackets.push(output.length);
    const open = isMark(inline, "]") ? openBrackets.pop() : undefined;
    const end = open === undefined ? undefined : endOfTail(inlines, index + 1);
    const link = end === undefined ? undefined : readTail(inlines.slice(index + 1, end + 1));
    if (open === undefined || end === undefined || link === undefined) {
      output.push(inline);
      continue;
    }
    const label = joinWords(output.slice(open + 1));
    const isImage = isMark(output[open - 1], "!");
    while (output.length > (isImage ? open - 1 : open)) output.pop();
    output.push((isImage ? pandoc.Image : pandoc.Link)(label, link.target, link.title, link.attr));
    index = end;
  }
  return output;
}

/** The last inline of `(target "title"){attributes}`. */
function endOfTail(inlines: readonly pandoc.Inline[], start: number): number | undefined {
  const end = endOfGroup(inlines, start, "(", ")");
  return end === undefined ? undefined : (endOfGroup(inlines, end + 1, "{", "}") ?? end);
}

function endOfGroup(inlines: readonly pandoc.Inline[], start: number, open: string, close: string): number | undefined {
  let depth = 0;
  for (let index = start; index < start + MAX_TAIL; index++) {
    if (isMark(inlines[index], open)) depth++;
    else if (depth === 0) return undefined;
    else if (isMark(inlines[index], close) && --depth === 0) return index;
  }
  return undefined;
}

/** Lets pandoc read the tail with a plain word for each shortcode, and then puts the shortcodes back. */
function readTail(tail: readonly pandoc.Inline[]): pandoc.Link | undefined {
  const sources: Record<string, string> = {};
  const words = tail.map((inline, index) => {
    const source = placeholderSource(inline);
    if (source === undefined) return inline;
    const word = `tsfilterShortcode${tostring(index)}X`;
    sources[word] = source;
    return pandoc.Str(word);
  });
  if (next(sources)[0] === undefined) return undefined;
  const { content } = pandoc.read(`[x]${unparse(words, true).text}`, "markdown").blocks[0] as pandoc.Para;
  const link = content[0];
  if (content.length > 1 || link.t !== "Link") return undefined;
  const restore = (text: string): string => string.gsub(text, "tsfilterShortcode%d+X", sources)[0];
  for (const [key, value] of pairs(link.attributes as Record<string, string>)) link.attributes[key] = restore(value);
  return pandoc.Link([], restore(link.target), restore(link.title), link.attr);
}

function isMark(inline: pandoc.Inline | undefined, mark: string): boolean {
  return inline?.t === "Str" && inline.text === mark;
}
