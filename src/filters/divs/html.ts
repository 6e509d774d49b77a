import { matches, trimmed } from "../_shared/text";
import { isRemoved, remainingClasses, type Rules } from "./rules";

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
      if (trimmed(html) !== "") kept.push(pandoc.RawBlock("html", html));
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
  const pieces: string[] = [];
  let position = 1;
  for (;;) {
    const [first, last] = findTag(html, position);
    if (scan.removedDepth === 0) pieces.push(string.sub(html, position, (first ?? 0) - 1));
    if (first === undefined) return table.concat(pieces);
    const tag = string.sub(html, first, last);
    pieces.push(matches(tag, "^</") ? closeDiv(scan, tag) : openDiv(scan, tag));
    position = last + 1;
  }
}

/** The next opening or closing div tag outside comments. */
function findTag(html: string, start: number): LuaMultiReturn<[number, number] | [undefined, undefined]> {
  let first = string.find(html, "<", start, true)[0];
  while (first !== undefined) {
    const isComment = string.sub(html, first, first + 3) === "<!--";
    if (isComment || string.find(html, "^</?[dD][iI][vV][%s>]", first)[0] !== undefined) {
      const last = isComment ? string.find(html, "-->", first, true)[1] : endOfTag(html, first);
      if (last === undefined) break;
      if (!isComment) return $multi(first, last);
      first = last;
    }
    first = string.find(html, "<", first + 1, true)[0];
  }
  return $multi(undefined, undefined);
}

function endOfTag(html: string, start: number): number | undefined {
  let position: number | undefined = string.find(html, "[\"'>]", start)[0];
  while (position !== undefined && string.sub(html, position, position) !== ">") {
    const closing: number | undefined = string.find(html, string.sub(html, position, position), position + 1, true)[0];
    position = closing === undefined ? undefined : string.find(html, "[\"'>]", closing + 1)[0];
  }
  return position;
}

function openDiv(scan: Scan, tag: string): string {
  const [before, classes, after] = splitAtClasses(tag);
  const remaining = remainingClasses(classes, scan.rules);
  const isBare = remaining.length === 0 && matches(before + after, "^<%a+%s*>$");
  const isPromoted = remaining.length < classes.length;
  const fate = isRemoved(classes, scan.rules) ? "removed" : isPromoted && isBare ? "unwrapped" : "kept";
  scan.open.push(fate);
  if (fate === "removed") scan.removedDepth++;
  if (scan.removedDepth > 0 || fate === "unwrapped") return "";
  if (!isPromoted) return tag;
  return before + (remaining.length === 0 ? "" : ` class="${table.concat(remaining, " ")}"`) + after;
}

function closeDiv(scan: Scan, tag: string): string {
  const fate = scan.open.pop() ?? "kept";
  if (fate === "removed") scan.removedDepth--;
  return scan.removedDepth === 0 && fate === "kept" ? tag : "";
}

function splitAtClasses(tag: string): [before: string, classes: string[], after: string] {
  for (const value of ['"([^"]*)"', "'([^']*)'", "([^%s>]+)"]) {
    const [first, last, names] = string.find(tag, `%s[cC][lL][aA][sS][sS]%s*=%s*${value}`);
    if (first === undefined) continue;
    const classes: string[] = [];
    for (const [name] of string.gmatch(names as string, "[^ \t\n]+")) classes.push(name);
    return [string.sub(tag, 1, first - 1), classes, string.sub(tag, last + 1)];
  }
  return [tag, [], ""];
}
