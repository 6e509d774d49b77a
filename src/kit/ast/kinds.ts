import { scaffoldOf } from "./custom-nodes";

/** A document or any part of one that can be filtered, searched or written as JSON. */
export type AstNode =
  | pandoc.Pandoc
  | pandoc.Meta
  | pandoc.Block
  | pandoc.Inline
  | readonly pandoc.Block[]
  | readonly pandoc.Inline[]
  | quarto.BlockNode
  | quarto.InlineNode;

export type NodeKind = "Pandoc" | "Meta" | "Block" | "Blocks" | "Inline" | "Inlines";

/**
 * Tells whether a value is a block element. Quarto's callouts, tabsets and the like count.
 *
 * @example
 * isBlock(pandoc.Para("text")); // true
 */
export function isBlock(value: unknown): value is pandoc.Block {
  return pandoc.utils.type(scaffoldOf(value) ?? value) === "Block";
}

/**
 * Tells whether a value is an inline element. A string is not one.
 *
 * @example
 * isInline(pandoc.Str("text")); // true
 */
export function isInline(value: unknown): value is pandoc.Inline {
  return pandoc.utils.type(scaffoldOf(value) ?? value) === "Inline";
}

/**
 * Tells whether a value is a document's metadata, as `doc.meta` and `pandoc.Meta(…)` are.
 *
 * @example
 * isMeta(doc.meta); // true
 */
export function isMeta(value: unknown): value is pandoc.Meta {
  return pandoc.utils.type(value) === "Meta";
}

/** An array that the author built has no type of its own: its first item tells, and an empty one counts as Blocks. */
export function kindOf(node: AstNode): NodeKind {
  const kind: string = pandoc.utils.type(scaffoldOf(node) ?? node);
  if (kind === "table" || kind === "List") {
    const first = (node as unknown[])[0];
    if (first !== undefined) return isBlock(first) ? "Blocks" : "Inlines";
    return next(node)[0] === undefined ? "Blocks" : "Meta";
  }
  if (kind === "Pandoc" || kind === "Meta" || kind === "Block" || kind === "Blocks") return kind;
  if (kind === "Inline" || kind === "Inlines") return kind;
  throw new TypeError(`Expected a document, an element or a list of elements, but got ${kind}.`);
}
