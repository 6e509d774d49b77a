import { displayPath, parseDocument } from "tsfilter";
import { suggest } from "../../_shared/text";
import { stripComments } from "../syntax/comments";
import { identifyHeadings } from "../syntax/headings";
import { anchorBlocks, blockIdIn, outlineOf, type Outline } from "../syntax/outline";
import { bodyOf } from "../vault/notes";
import { cached, pathOf, type Vault } from "../vault/vault";

/** The anchors that a note has when it is a page of its own. */
export function outlineOfNote(vault: Vault, file: string): Outline {
  return cached(vault.outlines, file, () => {
    const text = bodyOf(vault, file);
    const { blocks } = parseDocument(text, displayPath(pathOf(vault, file)));
    const visible = identifyHeadings(text.includes("%%") ? stripComments(blocks, undefined) : blocks);
    const outline = outlineOf(visible);
    if (text.includes("^")) anchorBlocks(visible, outline);
    return outline;
  });
}

export function missingPlace(fragment: string, note: string): string {
  return `There is no ${blockIdIn(fragment) === undefined ? "heading" : "block"} "${fragment}" in ${note}.`;
}

export function suggestPlaces(fragment: string, outline: Outline, blockIds = [...outline.anchors.keys()]): string {
  if (blockIdIn(fragment) !== undefined)
    return suggest(
      fragment,
      blockIds.map((id) => `^${id}`),
    );
  return suggest(
    fragment,
    outline.headings.map(({ text }) => text),
  );
}
