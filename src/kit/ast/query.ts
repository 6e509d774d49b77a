import { applyFilter } from "../filter/apply";
import type { Handler } from "../filter/handlers";
import type { AstNode } from "./kinds";
import { tagsOf } from "../filter/tags";

/** Any one element, pandoc's or Quarto's. */
export type AstElement = pandoc.Block | pandoc.Inline | quarto.BlockNode | quarto.InlineNode;

type Tagged<T extends AstElement["t"]> = Extract<AstElement, { t: T }>;
type Test<T> = (element: T) => unknown;

/**
 * Lists the elements of one type, or those that pass a test, in reading order. It looks at `node` itself, at a
 * document's metadata and inside Quarto's custom nodes. Pandoc's elements are copies: to change one, use a filter.
 *
 * @example
 * const chapters = collect(doc, "Header", (header) => header.level === 1);
 */
export function collect<T extends AstElement["t"]>(node: AstNode, tag: T, test?: Test<Tagged<T>>): Tagged<T>[];
export function collect<T extends AstElement>(node: AstNode, test: (element: AstElement) => element is T): T[];
export function collect(node: AstNode, test: Test<AstElement>): AstElement[];
export function collect(node: AstNode, selector: string | Test<AstElement>, test?: Test<never>): AstElement[] {
  return search(node, selector, test, false);
}

/**
 * Returns the first element that `collect` would list, or undefined.
 *
 * @example
 * const cover = find(doc, "Image")?.src;
 */
export function find<T extends AstElement["t"]>(node: AstNode, tag: T, test?: Test<Tagged<T>>): Tagged<T> | undefined;
export function find<T extends AstElement>(node: AstNode, test: (element: AstElement) => element is T): T | undefined;
export function find(node: AstNode, test: Test<AstElement>): AstElement | undefined;
export function find(node: AstNode, selector: string | Test<AstElement>, test?: Test<never>): AstElement | undefined {
  return search(node, selector, test, true)[0];
}

function search(
  node: AstNode,
  selector: string | Test<AstElement>,
  refinement: Test<never> | undefined,
  firstOnly: boolean,
): AstElement[] {
  const test = (typeof selector === "string" ? refinement : selector) as Test<unknown> | undefined;
  const found: AstElement[] = [];
  const visit: Handler = (element) => {
    if (firstOnly && found.length > 0) return $multi(undefined, false);
    if (test === undefined || test(element)) found.push(element as AstElement);
    return $multi(undefined, true);
  };
  const filter: Record<string, unknown> = { traverse: "topdown" };
  // Named one by one, because Quarto shows its scaffolding to the generic Block and Inline handlers.
  const tags = typeof selector === "string" ? [selector] : [...tagsOf("Block"), ...tagsOf("Inline"), "Custom"];
  for (const tag of tags) filter[tag] = visit;
  applyFilter(filter, node);
  return found;
}
