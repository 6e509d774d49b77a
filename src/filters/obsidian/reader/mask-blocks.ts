import { countOf } from "../../_shared/text";
import { closesFence, openingFence } from "./code";
import { dedent, endOfRun, isRule, isTableRule, itemMarker, splitIndent, widthOf } from "./lines";
import { maskInlines } from "./mask-inlines";
import { mask, type Findings } from "./masks";
import { endOfPandocBlock } from "./pandoc-blocks";

/** The lines of a note, or of one of its quotes or items, on their way to CommonMark. */
interface Container {
  findings: Findings;
  lines: string[];
  output: string[];
  depth: number;
  isItem: boolean;
}

const CODE_INDENT = 4;
/** Obsidian nests an item that is indented by this much, however wide the marker above it. */
const NESTING_INDENT = 2;
const MAX_DEPTH = 100;

/** Rewrites a note's lines so that CommonMark finds the structure that Obsidian finds, and masks their prose. */
export function maskBlocks(findings: Findings, lines: string[], depth = 0, isItem = false): string[] {
  if (depth > MAX_DEPTH) return lines;
  const container: Container = { findings, lines, output: [], depth, isItem };
  for (let index = 0; index < lines.length;) index = readBlock(container, index);
  return container.output;
}

/** Each of these functions writes one block to the output, and returns the index of the line after it. */
function readBlock(container: Container, start: number): number {
  const { findings, lines, output } = container;
  const { indent, rest } = splitIndent(lines[start]);
  const marker = itemMarker(rest);
  const mayBeCode = start === 0 || lines[start - 1].trim() === "";
  if (marker !== undefined && (indent < CODE_INDENT || container.isItem || !mayBeCode)) {
    return readItem(container, start, marker);
  }
  if (rest === "" || (indent >= CODE_INDENT && mayBeCode) || rest.startsWith(":::")) {
    output.push(lines[start]);
    return start + 1;
  }
  if (rest.startsWith(">")) return readQuote(container, start);
  const fence = openingFence(rest);
  if (fence !== undefined) return readCode(container, start, fence);
  const end = endOfPandocBlock(lines, start);
  if (end === undefined)
    return isTableRule(lines[start + 1]) ? readTable(container, start) : readProse(container, start);
  const typed = lines.slice(start, end).map((line) => dedent(line, indent));
  // For the vault's index, which wants the links in it.
  for (const line of typed) maskInlines(findings, line);
  output.push("", mask(findings, "pandoc-block", typed.join("\n")), "");
  return end;
}

function readCode({ lines, output }: Container, start: number, fence: string): number {
  const { indent } = splitIndent(lines[start]);
  const last = endOfRun(lines, start + 1, (line) => {
    const closing = splitIndent(line);
    return closing.indent >= indent + CODE_INDENT || !closesFence(closing.rest, fence);
  });
  for (const line of lines.slice(start, last + 1)) output.push(dedent(line, indent));
  return last + 1;
}

function readQuote({ findings, lines, output, depth }: Container, start: number): number {
  const end = endOfRun(lines, start, (line) => splitIndent(line).rest.startsWith(">"));
  const inner = lines.slice(start, end).map((line) => line.replace(/^[ \t]*> ?/, ""));
  for (const line of maskBlocks(findings, inner, depth + 1)) output.push(`> ${line}`);
  return end;
}

function readItem({ findings, lines, output, depth }: Container, start: number, marker: string): number {
  const { indent, rest } = splitIndent(lines[start]);
  let end = endOfRun(
    lines,
    start + 1,
    (line) => line.trim() === "" || splitIndent(line).indent >= indent + NESTING_INDENT,
  );
  while (lines[end - 1].trim() === "") end--;
  const isFootnote = marker.startsWith("[");
  const column = indent + (isFootnote ? CODE_INDENT : widthOf(marker));
  const isList = !isFootnote && !marker.startsWith(":");
  const content = rest.slice(marker.length);
  const isTask = isList && content.startsWith("[") && /^\[.\](?: |$)/.test(content);
  const first = isTask ? mask(findings, "task", content.slice(0, 3)) + content.slice(3) : content;
  const inner = [first, ...lines.slice(start + 1, end).map((line) => dedent(line, column))];
  const opening = `${marker.trim()} `;
  const margin = " ".repeat(isFootnote ? CODE_INDENT : opening.length);
  maskBlocks(findings, inner, depth + 1, true).forEach((line, index) =>
    output.push((index === 0 ? opening : margin) + line),
  );
  return end;
}

/** The empty line lets a table follow a line of text. */
function readTable({ findings, lines, output }: Container, start: number): number {
  const end = endOfRun(lines, start + 2, (line) => line.includes("|"));
  if (start > 0 && lines[start - 1].trim() !== "") output.push("");
  for (const line of lines.slice(start, end)) output.push(maskInlines(findings, line.trim()));
  return end;
}

function readProse({ findings, lines, output }: Container, start: number): number {
  const goesOn = (index: number): boolean => {
    const { rest } = splitIndent(lines[index]);
    if (rest === "" || /^(?:>|#+ |:::|```|~~~|\+[-=]|\\begin)/.test(rest)) return false;
    return itemMarker(rest) === undefined && !isRule(rest) && !isTableRule(lines[index + 1]);
  };
  let end = endOfFormula(lines, start);
  const isHeading = /^ *#+ /.test(lines[start]);
  if (isHeading) findings.headings.push(lines[start]);
  while (!isHeading && end < lines.length && goesOn(end)) end = endOfFormula(lines, end);
  for (const line of maskInlines(findings, lines.slice(start, end).join("\n")).split("\n")) output.push(line);
  return end;
}

/** The index after a line, or after the last line of the `$$` formula that it opens. No block starts within one. */
function endOfFormula(lines: string[], start: number): number {
  const line = lines[start];
  if (!line.includes("$$") || countOf(line.replace(/`[^`]*`/g, ""), "$$") % 2 === 0) return start + 1;
  const spansGaps = line.trimStart().startsWith("$$");
  const last = endOfRun(lines, start + 1, (each) => !each.includes("$$") && (spansGaps || each.trim() !== ""));
  return lines[last]?.includes("$$") ? last + 1 : start + 1;
}
