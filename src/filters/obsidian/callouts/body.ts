import { pushText, splitAtPipes, splitLines, trimInlines, typedText } from "../text/inlines";
import { withoutSmartPunctuation } from "../text/names";

type Inline = pandoc.Inline;

/** A private-use character, which with a number stands for a line's text while its structure is read. */
const SLOT = "\ue000";

/**
 * Makes blocks of the lines that follow a callout's title in its first paragraph. Obsidian lets a quote, list, heading
 * or table begin there. Pandoc's Markdown wants an empty line first and has left them as text, so they are read again.
 * Under a reader that would have seen them, `mayHideBlocks` is false: there a marker that is still text was escaped.
 */
export function readBody(
  inlines: Inline[],
  mayHideBlocks: boolean,
  convertNested: (blocks: pandoc.Block[]) => pandoc.Block[],
): pandoc.Block[] {
  const lines = splitLines(inlines);
  const slots: Inline[][] = [];
  const slot = (content: Inline[]): string => (content.length === 0 ? "" : `${SLOT}${slots.push(content)}${SLOT}`);
  const hasTable = lines.some(isTableRule);
  let hasMarkers = false;
  const outline = lines.map((line) => {
    const [markers, rest] = mayHideBlocks ? takeMarkers(trimInlines(line)) : ["", trimInlines(line)];
    hasMarkers ||= markers !== "";
    const hardBreak = line[line.length - 1]?.t === "LineBreak" ? "  " : "";
    if (!hasTable) return markers + slot(rest) + hardBreak;
    if (isTableRule(rest)) return markers + withoutSmartPunctuation(typedText(rest));
    const cells = splitAtPipes(rest).map((cell) => slot(trimInlines(cell)));
    return markers + cells.join("|");
  });
  if (!hasMarkers && !hasTable) return [pandoc.Para(inlines)];
  const { blocks } = pandoc.read(`${outline.join("\n")}\n`, "commonmark+pipe_tables+task_lists");
  return convertNested(blocks.walk({ Str: (word) => fillSlots(word.text, slots) }));
}

/** Splits off a callout that follows a line of text directly, for the same reason. */
export function splitOffCallout(
  { content }: pandoc.Para,
  convertNested: (blocks: pandoc.Block[]) => pandoc.Block[],
): pandoc.Block[] | undefined {
  const lines = splitLines(content);
  const start = lines.findIndex((line, index) => index > 0 && /^> ?\[![a-z\d]/i.test(typedText(line)));
  if (start < 0) return undefined;
  return [
    pandoc.Para(trimInlines(lines.slice(0, start).flat())),
    ...readBody(lines.slice(start).flat(), true, convertNested),
  ];
}

function isTableRule(line: Inline[]): boolean {
  if (line[0]?.t !== "Str" || !/^[>|:-]+$/.test(withoutSmartPunctuation(line[0].text))) return false;
  const text = withoutSmartPunctuation(typedText(line));
  return /^[>|: -]+$/.test(text) && text.includes("|") && text.includes("-");
}

const MARKER = /^(?:>+|[-+*]|\d+[.)]|#+|\[[xX]\])$/;

/** Splits the markers of quotes, lists, tasks and headings from the start of a line. */
function takeMarkers(line: Inline[]): [markers: string, rest: Inline[]] {
  const markers: string[] = [];
  let index = 0;
  for (; index < line.length; index += 2) {
    const word = line[index];
    if (word.t !== "Str") break;
    const isWholeWord = index + 1 === line.length || line[index + 1].t === "Space";
    const isTaskBox = markers.length > 0 && typedText(line.slice(index, index + 4)) === "[ ] ";
    if (isTaskBox) {
      markers.push("[ ] ");
      index += 2;
    } else if (isWholeWord && MARKER.test(word.text)) {
      markers.push(`${word.text} `);
    } else {
      const rest: Inline[] = [];
      const quotes = /^>+/.exec(word.text)?.[0] ?? "";
      pushText(rest, word.text.slice(quotes.length));
      return [markers.join("") + quotes, [...rest, ...line.slice(index + 1)]];
    }
  }
  return [markers.join(""), line.slice(index)];
}

function fillSlots(text: string, slots: Inline[][]): Inline[] {
  return text.split(SLOT).flatMap((piece, index): Inline[] => {
    if (index % 2 === 1) return slots[Number(piece) - 1];
    return piece === "" ? [] : [pandoc.Str(piece)];
  });
}
