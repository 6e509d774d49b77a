import { holdsInlines } from "../text/blocks";
import { isLineEnd, pushText, trimInlines, withoutRawCode } from "../text/inlines";
import { splitOnce } from "../text/search";

type Inline = pandoc.Inline;

export interface Callout {
  /** In lower case, with hyphens for spaces. */
  type: string;
  /** What follows a `|` in the marker. */
  metadata: string;
  fold: "+" | "-" | undefined;
  title: Inline[];
  body: pandoc.Block[];
}

const MAX_MARKER_WORDS = 16;

export function opensCallout(block: pandoc.Block | undefined): block is pandoc.Para | pandoc.Plain | pandoc.Header {
  // A rule under the first line makes a heading of it.
  const opening = holdsInlines(block) ? block.content[0] : undefined;
  return opening?.t === "Str" && opening.text.startsWith("[!");
}

/** Reads a quote's blocks as a callout. `readLines` makes blocks of what follows the title in its paragraph. */
export function parseCallout(
  blocks: pandoc.Block[],
  readLines: (lines: Inline[]) => pandoc.Block[],
): Callout | undefined {
  const [first, ...others] = blocks;
  if (!opensCallout(first)) return undefined;
  const marker = readMarker(first.content);
  if (marker === undefined) return undefined;
  const lineEnd = marker.rest.findIndex(isLineEnd);
  const title = lineEnd < 0 ? marker.rest : marker.rest.slice(0, lineEnd);
  const opened = lineEnd < 0 ? [] : readLines(marker.rest.slice(lineEnd + 1));
  if (first.t === "Header") opened.push(pandoc.HorizontalRule());
  return {
    type: marker.type.trim().toLowerCase().replace(/ +/g, "-"),
    metadata: marker.metadata.trim(),
    fold: marker.fold === "+" || marker.fold === "-" ? marker.fold : undefined,
    title: withoutRawCode(trimInlines(title)),
    body: [...opened, ...others],
  };
}

function readMarker(line: Inline[]): { type: string; metadata: string; fold: string; rest: Inline[] } | undefined {
  let text = "";
  for (let index = 0; index < Math.min(line.length, MAX_MARKER_WORDS); index++) {
    const inline = line[index];
    if (inline.t !== "Str" && inline.t !== "Space") return undefined;
    text += inline.t === "Str" ? inline.text : " ";
    const match = /^\[!([^\]]*)\]([+-]?)(.*)/s.exec(text);
    if (match === null) continue;
    const [, inner, fold, after] = match;
    const [type, metadata] = splitOnce(inner, "|");
    if (type.trim() === "") return undefined;
    const rest: Inline[] = [];
    pushText(rest, after);
    return { type, metadata, fold, rest: [...rest, ...line.slice(index + 1)] };
  }
  return undefined;
}

/** With the `alerts` extension, pandoc has already made a div of a callout that is also one of GitHub's alerts. */
export function parseAlert(div: pandoc.Div): Callout | undefined {
  const type = div.classes.find((name) => ["note", "tip", "important", "warning", "caution"].includes(name));
  const heading = div.content[0];
  if (type === undefined || heading?.t !== "Div" || !heading.classes.includes("title")) return undefined;
  if (pandoc.utils.stringify(heading).toLowerCase() !== type) return undefined;
  return { type, metadata: "", fold: undefined, title: [], body: div.content.slice(1) };
}
