import { isRemoved, remainingClasses, type Rules } from "./rules";
import { replacePieces, splitAtClasses } from "./tags";

type Fate = "kept" | "unwrapped" | "removed";

/** The divs that are open at a point in a list of blocks. */
interface Scan {
  readonly rules: Rules;
  readonly open: Fate[];
  removedDepth: number;
}

/** CommonMark and GitHub's dialect leave a `<div>` as raw HTML, with the Markdown in it as blocks between the tags. */
export function filterHtmlDivs(blocks: pandoc.Blocks, rules: Rules): pandoc.Block[] | undefined {
  const scan: Scan = { rules, open: [], removedDepth: 0 };
  const kept: pandoc.Block[] = [];
  let isChanged = false;
  for (const block of blocks) {
    if (block.t === "RawBlock" && block.format === "html") {
      const html = filterHtml(scan, block.text);
      isChanged ||= html !== block.text;
      if (/[^ \t\n]/.test(html)) kept.push(pandoc.RawBlock("html", html));
    } else if (scan.removedDepth === 0) {
      kept.push(block);
    } else if (block.t === "Para" || block.t === "Plain") {
      // A closing tag may end a line of text.
      for (const inline of block.content) if (inline.t === "RawInline") filterHtml(scan, inline.text);
    }
  }
  return isChanged ? kept : undefined;
}

function filterHtml(scan: Scan, html: string): string {
  return replacePieces(html, (piece, isDivTag) => {
    if (!isDivTag) return scan.removedDepth === 0 ? piece : "";
    return piece.startsWith("</") ? closeDiv(scan, piece) : openDiv(scan, piece);
  });
}

function openDiv(scan: Scan, tag: string): string {
  const { before, classes, after } = splitAtClasses(tag);
  const remaining = remainingClasses(classes, scan.rules);
  const isBare = remaining.length === 0 && /^<div[ \t\r\n]*>$/i.test(before + after);
  const isPromoted = remaining.length < classes.length;
  const fate = isRemoved(classes, scan.rules) ? "removed" : isPromoted && isBare ? "unwrapped" : "kept";
  scan.open.push(fate);
  if (fate === "removed") scan.removedDepth++;
  if (scan.removedDepth > 0 || fate === "unwrapped") return "";
  if (!isPromoted) return tag;
  return before + (remaining.length === 0 ? "" : ` class="${remaining.join(" ")}"`) + after;
}

function closeDiv(scan: Scan, tag: string): string {
  const fate = scan.open.pop() ?? "kept";
  if (fate === "removed") scan.removedDepth--;
  return scan.removedDepth === 0 && fate === "kept" ? tag : "";
}
