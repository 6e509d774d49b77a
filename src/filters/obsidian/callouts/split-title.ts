import { isLineEnd } from "../text/inlines";

type Block = pandoc.Block;

/** The lines of a text that open a callout and may have a tag in their title. */
export function titleLinesWithTags(text: string): string[] {
  return text.split("\n").filter((line) => line.includes("[!") && line.includes("<"));
}

/**
 * Pandoc's Markdown ends a paragraph at a tag such as `<script>`, even in mid-line. This puts a tag that was typed on
 * the title's line back into the title, where it will be text.
 */
export function rejoinTitle(blocks: Block[], titleLines: () => string[]): Block[] {
  const [first, raw, after] = blocks;
  if (first?.t !== "Plain" || raw?.t !== "RawBlock" || first.content.some(isLineEnd)) return blocks;
  const line = titleLines().find((each) => each.includes(raw.text));
  if (line === undefined) return blocks;
  const title = [...first.content, pandoc.Space(), pandoc.RawInline(raw.format, raw.text)];
  const goesOn = !line.trimEnd().endsWith(raw.text) && (after?.t === "Plain" || after?.t === "Para");
  const rejoined = pandoc.Plain(goesOn ? [...title, pandoc.Space(), ...after.content] : title);
  return rejoinTitle([rejoined, ...blocks.slice(goesOn ? 3 : 2)], titleLines);
}
