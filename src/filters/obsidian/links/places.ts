import { displayPath, isQuarto, parseDocument } from "tsfilter";
import { suggest } from "../../_shared/text";
import { rulesOf, type Run } from "../context";
import { headingsOnly, readObsidian } from "../reader/read-note";
import { stripComments } from "../syntax/comments";
import { identifyHeadings } from "../syntax/headings";
import { anchorBlocks, anchorOf, blockIdIn, outlineOf, type Outline } from "../syntax/outline";
import { extensionOf } from "../text/names";
import { bodyOf } from "../vault/notes";
import { cached, pathOf } from "../vault/vault";

/**
 * The anchors that a note has when it is a page of its own, read as this page was. If that reader misses the place that
 * `fragment` names, Obsidian's rules may still find it.
 */
export function outlineOfNote(run: Run, file: string, fragment: string): Outline {
  const isObsidian = run.website !== undefined || (run.isObsidianPage && extensionOf(file) === "md");
  const withBlocks = blockIdIn(fragment) !== undefined;
  const outline = readOutline(run, file, isObsidian, withBlocks);
  return isObsidian || anchorOf(outline, fragment) !== undefined ? outline : readOutline(run, file, true, withBlocks);
}

function readOutline(run: Run, file: string, isObsidian: boolean, withBlocks: boolean): Outline {
  return cached(run.vault.outlines, `${isObsidian} ${withBlocks} ${file}`, () => {
    const [text, rules] = [bodyOf(run.vault, file), rulesOf(run)];
    const blocks = isObsidian
      ? readObsidian(withBlocks ? text : headingsOnly(text, rules), rules, undefined)
      : readAsDocument(text, displayPath(pathOf(run.vault, file)));
    const outline = outlineOf(blocks);
    if (withBlocks) anchorBlocks(blocks, outline, (id) => blockAnchor(run, id));
    return outline;
  });
}

function readAsDocument(text: string, name: string): pandoc.Block[] {
  const { blocks } = parseDocument(text, name);
  return identifyHeadings(text.includes("%%") ? stripComments(blocks, undefined) : blocks);
}

/** Quarto would take "fig-1" or "def-ray" for something to number. */
export function blockAnchor(run: Run, id: string): string {
  return (isQuarto() || run.website?.isQuarto === true) && /^[a-z]{2,3}-/.test(id) ? `block-${id}` : id;
}

export function missingPlace(fragment: string, note: string): string {
  return `There is no ${blockIdIn(fragment) === undefined ? "heading" : "block"} "${fragment}" in ${note}.`;
}

export function suggestPlaces(fragment: string, outline: Outline, blockIds = [...outline.anchors.keys()]): string {
  const isBlock = blockIdIn(fragment) !== undefined;
  return suggest(fragment, isBlock ? blockIds.map((id) => `^${id}`) : outline.headings.map(({ text }) => text));
}
