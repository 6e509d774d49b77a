import { scaffoldOf } from "../ast/custom-nodes";
import { kindOf, type AstNode } from "../ast/kinds";
import { runFilter } from "./deferred";
import type { FilterLike } from "./define";

/**
 * Runs a filter or a sequence on part of a document, Quarto's custom nodes included, and returns the result.
 *
 * Unlike `element.walk`, it offers the element itself to the handlers too. They may drop or multiply it, so the
 * result for an element is a list. `meta` is where a filter finds its options when `node` is not a document.
 *
 * @example
 * const plain = applyFilter({ Link: (link) => link.content }, header.content);
 */
export function applyFilter(filter: FilterLike, node: pandoc.Pandoc): pandoc.Pandoc;
export function applyFilter(
  filter: FilterLike,
  node: pandoc.Block | readonly pandoc.Block[] | quarto.BlockNode,
  meta?: pandoc.Meta,
): pandoc.Blocks;
export function applyFilter(
  filter: FilterLike,
  node: pandoc.Inline | readonly pandoc.Inline[] | quarto.InlineNode,
  meta?: pandoc.Meta,
): pandoc.Inlines;
export function applyFilter(filter: FilterLike, node: pandoc.Meta): pandoc.Meta;
export function applyFilter(filter: FilterLike, node: AstNode, meta?: pandoc.Meta): AstNode;
export function applyFilter(filter: FilterLike, node: AstNode, meta?: pandoc.Meta): AstNode {
  const kind = kindOf(node);
  const content = scaffoldOf(node) ?? node;
  if (kind === "Block" || kind === "Blocks") return runFilter(filter, pandoc.Blocks(content as pandoc.Block[]), meta);
  if (kind === "Inline" || kind === "Inlines") {
    return runFilter(filter, pandoc.Inlines(content as pandoc.Inline[]), meta);
  }
  if (kind === "Meta") return runFilter(filter, pandoc.Pandoc([], node as pandoc.Meta)).meta;
  return runFilter(filter, node as pandoc.Pandoc);
}
