import { endOfMatch } from "../text/search";
import { closesFence, endOfCodeSpan, openingFence } from "./code";

interface Scan {
  kept: string[];
  /** What will end the comment that is open. */
  closer: "%%" | "-->" | undefined;
  /** Whether anything is before the open comment on its line. */
  followsText: boolean;
  /** How many comments have been opened, and the number of the `%%` that is mere text. */
  opened: number;
  literal?: number;
  /** The first comment that opens after text and goes on beyond its line, and how many lines were kept by then. */
  doubtful?: { number: number; lines: number };
  hidesHtmlComments: boolean;
  /** Whether a code block within a comment keeps a `%%` in it from ending the comment. */
  heedsHiddenCode: boolean;
}

/**
 * Takes `%%comments%%` out of a note's text, before anything in them can be taken for structure. A `%%` without a
 * partner hides the rest if it begins a line, and is text anywhere else. It is reported either way.
 */
export function withoutComments(text: string, hidesHtmlComments: boolean, report?: (outcome: string) => void): string {
  if (!text.includes("%%") && !(hidesHtmlComments && text.includes("<!--"))) return text;
  const lines = text.split("\n");
  const attempt = (heedsHiddenCode: boolean, literal?: number): Scan =>
    scanLines(
      { kept: [], closer: undefined, followsText: false, opened: 0, literal, hidesHtmlComments, heedsHiddenCode },
      lines,
    );
  const first = attempt(true);
  if (first.closer === undefined) return first.kept.join("\n");
  // A comment may hold half of a code block.
  const second = attempt(false);
  if (second.closer === undefined) return second.kept.join("\n");
  // If an earlier one is the stray, then what was taken for text after it is comment.
  const { doubtful } = first;
  const isText = first.followsText && doubtful?.number === first.opened;
  if (first.closer === "%%") report?.(isText ? "It is shown as text." : "All that follows it is left out.");
  return (isText ? attempt(true, first.opened).kept : first.kept.slice(0, doubtful?.lines)).join("\n");
}

function scanLines(scan: Scan, lines: string[]): Scan {
  let fence: { characters: string; quotes: number } | undefined;
  for (const line of lines) {
    const rest = line.replace(/^[ \t>]+/, "");
    const prefix = /^[ \t>]+/.exec(line)?.[0] ?? "";
    const quotes = prefix.replace(/[ \t]+/g, "").length;
    if (fence !== undefined && quotes < fence.quotes) fence = undefined;
    const mayOpen = fence === undefined && (scan.closer === undefined || scan.heedsHiddenCode);
    const characters = mayOpen ? openingFence(rest.replace(/^\d*[-*+.)][ \t]+/, "")) : undefined;
    if (fence === undefined && characters === undefined) {
      scanLine(scan, prefix, rest);
      continue;
    }
    if (scan.closer === undefined) scan.kept.push(line);
    if (characters !== undefined) fence = { characters, quotes };
    else if (quotes === fence?.quotes && closesFence(rest, fence.characters)) fence = undefined;
  }
  return scan;
}

function scanLine(scan: Scan, prefix: string, line: string): void {
  if (line === "" || (scan.closer === undefined && !/[%<]/.test(line))) scan.kept.push(prefix + line);
  else keepVisible(scan, prefix, line);
  if (scan.closer === "%%" && scan.followsText) scan.doubtful ??= { number: scan.opened, lines: scan.kept.length };
}

function keepVisible(scan: Scan, prefix: string, line: string): void {
  const [wasOpen, opened, length] = [scan.closer !== undefined, scan.opened, line.length];
  const pieces: string[] = [];
  let hasText = false;
  const show = (text: string): void => {
    pieces.push(text);
    hasText ||= text.trim() !== "";
  };
  for (let at = 0; at < length;) {
    const afterSign = endOfMatch(line, at, scan.closer === undefined ? /[%`<\\]/g : /[%`-]/g);
    const start = afterSign === undefined ? length : afterSign - 1;
    const marker = markerAt(scan, line, start);
    const end = marker === undefined ? endOfText(line, start) : start;
    if (scan.closer === undefined) show(line.slice(at, end));
    at = end + (marker ?? "").length;
    if (marker === undefined) continue;
    if (scan.closer !== undefined) scan.closer = undefined;
    else if (++scan.opened === scan.literal) show(marker);
    else {
      scan.closer = marker === "%%" ? "%%" : "-->";
      scan.followsText = hasText;
    }
  }
  const visible = pieces.join("");
  if (!wasOpen && scan.opened === opened) scan.kept.push(prefix + line);
  // A line that held only a comment, or an item that did, leaves no gap.
  else if (!/^\s*(?:[-*+]|\d+[.)])?\s*$/.test(visible)) scan.kept.push(prefix + visible.trim());
}

function markerAt({ closer, hidesHtmlComments }: Scan, line: string, at: number): string | undefined {
  const markers = closer !== undefined ? [closer] : hidesHtmlComments ? ["%%", "<!--"] : ["%%"];
  return markers.find((marker) => line.startsWith(marker, at));
}

/** The end of the code span, the escaped backtick or the single character at a position. */
function endOfText(line: string, at: number): number {
  return line[at] === "`" ? endOfCodeSpan(line, at) : (endOfMatch(line, at, /\\[\\`]/y) ?? at + 1);
}
