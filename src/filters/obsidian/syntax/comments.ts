import { applyFilter, skipChildren, warn } from "tsfilter";
import { countOf } from "../../_shared/text";
import { holdsInlines } from "../text/blocks";
import { isBlank, joinNeighbours, pushText, trimInlines } from "../text/inlines";
import { hasAutomaticIdentifier } from "./headings";

type Block = pandoc.Block;
type Inline = pandoc.Inline;

/** How far the reading of a file has come. */
interface Scan {
  /** Whether a `%%` may lie where `stringify` does not show it, so that nothing can be skipped. */
  searchAll: boolean;
  open: boolean;
  /** How many `%%` there have been, and the number of the one that is mere text. */
  markers: number;
  literalMarker?: number;
  /** How many pieces of content have been kept, in all and when the current paragraph began. */
  kept: number;
  keptBeforeParagraph: number;
  lastMarkerBeganParagraph: boolean;
}

/**
 * Takes out `%%comments%%`. As in Obsidian, a `%%` without a partner hides the rest of the file if it begins a
 * paragraph, and is text anywhere else. It gets a warning if there is a `fileName` to name.
 */
export function stripComments(blocks: readonly Block[], fileName: string | undefined): Block[] {
  const searchAll = hasBuriedMarker(blocks);
  const scan = startScan(searchAll);
  const result = stripBlocks(scan, blocks);
  if (!scan.open) return result;
  const outcome = scan.lastMarkerBeganParagraph ? "All that follows it is left out." : "It is shown as text.";
  if (fileName !== undefined) warn(`A %% in ${fileName} is never closed. ${outcome}`);
  if (scan.lastMarkerBeganParagraph) return result;
  return stripBlocks({ ...startScan(searchAll), literalMarker: scan.markers }, blocks);
}

function hasBuriedMarker(blocks: readonly Block[]): boolean {
  let found = false;
  const inRaw = (raw: pandoc.RawBlock | pandoc.RawInline): void => void (found ||= raw.text.includes("%%"));
  const inNote = (note: pandoc.Note): void => void (found ||= pandoc.utils.stringify(note.content).includes("%%"));
  applyFilter({ RawBlock: inRaw, RawInline: inRaw, Note: inNote }, blocks);
  return found;
}

function startScan(searchAll: boolean): Scan {
  return { searchAll, open: false, markers: 0, kept: 0, keptBeforeParagraph: 0, lastMarkerBeganParagraph: false };
}

function stripBlocks(scan: Scan, blocks: readonly Block[]): Block[] {
  const result: Block[] = [];
  for (const block of blocks) {
    const { open: wasOpen, kept } = scan;
    const stripped = stripBlock(scan, block);
    // A div means something even when it is empty.
    if (scan.kept > kept || (!wasOpen && block.t === "Div")) result.push(stripped);
  }
  return result;
}

function stripBlock(scan: Scan, block: Block): Block {
  if (block.t === "RawBlock" && isProse(block)) return pandoc.RawBlock(block.format, stripText(scan, block.text));
  const { open: wasOpen, markers, kept } = scan;
  if (!mayHoldMarker(scan, block)) {
    if (!wasOpen) scan.kept++;
    return block;
  }
  scan.keptBeforeParagraph = kept;
  const stripped = stripChildren(scan, block);
  if (scan.markers === markers) {
    if (!wasOpen) scan.kept++;
    return stripped;
  }
  if (holdsInlines(stripped)) {
    stripped.content = trimInlines(stripped.content);
  } else if (stripped.t === "BulletList" || stripped.t === "OrderedList") {
    const items = (block as pandoc.BulletList).content;
    stripped.content = stripped.content.filter((item, index) => item.length > 0 || items[index].length === 0);
  } else if (stripped.t === "Table" && !wasOpen) scan.kept++;
  // The reader made the identifier from the comment's words too.
  if (block.t === "Header" && hasAutomaticIdentifier(block)) (stripped as pandoc.Header).identifier = "";
  return stripped;
}

function mayHoldMarker(scan: Scan, element: Block | Inline): boolean {
  return scan.searchAll || pandoc.utils.stringify(element).includes("%%");
}

function isProse(raw: pandoc.RawBlock): boolean {
  return raw.format === "html" && !/^[\t-\r ]*<(?:script|style|pre|code)(?![a-z])/i.test(raw.text);
}

function stripChildren<T extends Block | Inline>(scan: Scan, element: T): T {
  return element.walk({
    traverse: "topdown",
    Blocks: (blocks) => skipChildren(stripBlocks(scan, blocks)),
    Inlines: (inlines) => skipChildren(stripInlines(scan, inlines)),
  }) as T;
}

function stripInlines(scan: Scan, inlines: readonly Inline[]): Inline[] {
  const result: Inline[] = [];
  const { markers } = scan;
  for (const inline of inlines) {
    if (inline.t === "Str") pushText(result, stripText(scan, inline.text));
    else if (isBlank(inline)) {
      if (!scan.open) result.push(inline);
    } else {
      const { kept } = scan;
      const stripped = stripInline(scan, inline);
      if (scan.kept > kept) result.push(stripped);
    }
  }
  return scan.markers === markers ? result : joinNeighbours(result);
}

function stripInline(scan: Scan, inline: Inline): Inline {
  const { open: wasOpen, markers } = scan;
  // TeX in a comment runs on over the "%%" that closes it.
  if (inline.t === "RawInline" && wasOpen) return pandoc.Str(stripText(scan, inline.text));
  // A footnote has comments of its own.
  const inner = inline.t === "Note" ? startScan(scan.searchAll) : scan;
  const stripped = mayHoldMarker(scan, inline) ? stripChildren(inner, inline) : inline;
  if (stripped.t === "Image" && scan.markers > markers) stripped.caption = trimInlines(stripped.caption);
  if (!wasOpen && (scan.markers === markers || inline.t === "Image")) scan.kept++;
  return stripped;
}

function stripText(scan: Scan, text: string): string {
  const kept: string[] = [];
  text.split("%%").forEach((piece, index) => {
    if (index > 0 && ++scan.markers === scan.literalMarker) kept.push("%%");
    else if (index > 0) {
      scan.open = !scan.open;
      scan.lastMarkerBeganParagraph = scan.kept === scan.keptBeforeParagraph && kept.length === 0;
    }
    if (!scan.open && piece !== "") kept.push(piece);
  });
  scan.kept += kept.length;
  return kept.join("");
}

/** The same for a title or a description. A `%%` without a partner stays. */
export function stripCommentsInMetadata(meta: pandoc.Meta): pandoc.Meta {
  const strip = (inlines: pandoc.Inlines): Inline[] | undefined => {
    if (countOf(pandoc.utils.stringify(inlines), "%%") < 2) return undefined;
    return pandoc.utils.blocks_to_inlines(stripComments([pandoc.Plain(inlines)], undefined));
  };
  return applyFilter({ Inlines: strip }, meta);
}
