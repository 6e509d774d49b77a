import { pushText, splitAtPipes, splitLines, trimInlines, typedText } from "../text/inlines";
import { withoutSmartMarks } from "../text/names";

type Inline = pandoc.Inline;

/** A private-use character, which with a number stands for a line's text while its structure is read. */
const SLOT = "\ue000";

/**
 * Makes blocks of the lines that follow a callout's title in its first paragraph. Obsidian lets a quote, list, heading
 * or table begin there. Pandoc's Markdown wants an empty line first and has left them as text, so they are read again.
 */
export function readBody(inlines: Inline[], convertNested: (blocks: pandoc.Block[]) => pandoc.Block[]): pandoc.Block[] {
  const lines = splitLines(inlines);
  const slots: Inline[][] = [];
  const slot = (content: Inline[]): string => (content.length === 0 ? "" : `${SLOT}${slots.push(content)}${SLOT}`);
  // Under a reader that would have seen the structure, a mark that is still text was escaped.
  const mayHideBlocks = readerNeedsEmptyLines();
  const hasTable = lines.some(isTableRule);
  let hasMarks = false;
  const outline = lines.map((line) => {
    const [marks, rest] = mayHideBlocks ? takeMarks(trimInlines(line)) : ["", trimInlines(line)];
    hasMarks ||= marks !== "";
    const hardBreak = line[line.length - 1]?.t === "LineBreak" ? "  " : "";
    if (!hasTable) return marks + slot(rest) + hardBreak;
    if (isTableRule(rest)) return marks + withoutSmartMarks(typedText(rest));
    const cells = splitAtPipes(rest).map((cell) => slot(trimInlines(cell)));
    return marks + cells.join("|");
  });
  if (!hasMarks && !hasTable) return [pandoc.Para(inlines)];
  const { blocks } = pandoc.read(`${outline.join("\n")}\n`, "commonmark+pipe_tables+task_lists");
  return convertNested(blocks.walk({ Str: (word) => fillSlots(word.text, slots) }));
}

export function readerNeedsEmptyLines(): boolean {
  return PANDOC_READER_OPTIONS.extensions.includes("blank_before_blockquote");
}

/** Splits off a callout that follows a line of text directly, for the same reason. */
export function splitOffCallout(
  { content }: pandoc.Para,
  convertNested: (blocks: pandoc.Block[]) => pandoc.Block[],
): pandoc.Block[] | undefined {
  const lines = splitLines(content);
  const start = lines.findIndex(
    (line, index) => index > 0 && string.find(typedText(line), "^> ?%[!%w")[0] !== undefined,
  );
  if (start < 0) return undefined;
  return [
    pandoc.Para(trimInlines(lines.slice(0, start).flat())),
    ...readBody(lines.slice(start).flat(), convertNested),
  ];
}

function isTableRule(line: Inline[]): boolean {
  if (line[0]?.t !== "Str" || string.find(withoutSmartMarks(line[0].text), "^[>|:-]+$")[0] === undefined) return false;
  const text = withoutSmartMarks(typedText(line));
  return string.find(text, "^[>|: -]+$")[0] !== undefined && text.includes("|") && text.includes("-");
}

const MARKS = ["^>+$", "^[-+*]$", "^%d+[.)]$", "^#+$", "^%[[xX]%]$"];

/** Splits the marks of quotes, lists, tasks and headings from the start of a line. */
function takeMarks(line: Inline[]): [marks: string, rest: Inline[]] {
  const marks: string[] = [];
  let index = 0;
  for (; index < line.length; index += 2) {
    const word = line[index];
    if (word.t !== "Str") break;
    const isWholeWord = index + 1 === line.length || line[index + 1].t === "Space";
    const [quotes, text] = string.match(word.text, "^(>*)(.*)$");
    const isTaskBox = marks.length > 0 && typedText(line.slice(index, index + 4)) === "[ ] ";
    if (isTaskBox) {
      marks.push("[ ] ");
      index += 2;
    } else if (isWholeWord && MARKS.some((mark) => string.find(word.text, mark)[0] !== undefined)) {
      marks.push(`${word.text} `);
    } else {
      const rest: Inline[] = [];
      pushText(rest, text);
      return [marks.join("") + quotes, [...rest, ...line.slice(index + 1)]];
    }
  }
  return [marks.join(""), line.slice(index)];
}

function fillSlots(text: string, slots: Inline[][]): Inline[] {
  return text.split(SLOT).flatMap((piece, index): Inline[] => {
    if (index % 2 === 1) return slots[Number(piece) - 1];
    return piece === "" ? [] : [pandoc.Str(piece)];
  });
}
