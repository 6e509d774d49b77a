import { listOf } from "../filter/offer";
import { forEachChildList, presented, type Element, type Part } from "./children";
import { scaffoldOf } from "./custom-nodes";
import { kindOf, type AstNode } from "./kinds";
import type { AstElement } from "./query";

type ByTag = { [E in AstElement as E["t"]]: E } & { Row: pandoc.Row; Cell: pandoc.Cell; Caption: pandoc.Caption };
type Sibling<E> = E extends pandoc.Inline | quarto.InlineNode ? pandoc.Inline : pandoc.Block;
type Shown<E> = Sibling<E> | (E extends pandoc.Inline | quarto.InlineNode ? quarto.InlineNode : quarto.BlockNode);

/** Where an element stands. All that it gives is the document's own: a change to it stays. */
export interface Place<E = AstElement> {
  /** The elements around it, the nearest first. */
  readonly ancestors: readonly AstElement[];
  readonly parent: AstElement | undefined;
  /** The nearest element, or table part, of this type around it. */
  readonly closest: <Tag extends keyof ByTag>(tag: Tag) => ByTag[Tag] | undefined;
  readonly previous: Shown<E> | undefined;
  readonly next: Shown<E> | undefined;
  /** The list that holds it, at `index`. */
  readonly siblings: Sibling<E>[];
  readonly index: number;
}

/** Each handler may change its element, or return what replaces it as a filter's does. `false` replaces nothing. */
export type Visitor = {
  readonly [E in AstElement as E["t"]]?: (element: E, place: Place<E>) => pandoc.HandlerTypes[E["t"]][1] | false;
};

/** What lies around a list, as a chain from the inside out. */
interface Around {
  tag: string;
  value: unknown;
  isElement: boolean;
  outer: Around | undefined;
}

type Handlers = Record<string, ((element: unknown, place: Place) => unknown) | undefined>;

/**
 * Offers the elements inside `root` to the handlers, each with its ancestors and siblings, and returns `root`, which
 * is changed in place. They come in reading order, each after what it holds. Of a document, it visits the body.
 *
 * @example
 * export default defineFilter({
 *   Pandoc: (doc) => visit(doc, { Link: (link, { closest }) => closest("Header") && link.content }),
 * });
 */
export function visit<Root extends Exclude<AstNode, pandoc.Meta>>(root: Root, visitor: Visitor): Root {
  const kind = kindOf(root);
  if (kind === "Block" || kind === "Inline") visitInside(scaffoldOf(root) ?? (root as Element), visitor as Handlers);
  else visitList(kind === "Pandoc" ? (root as pandoc.Pandoc).blocks : (root as Element[]), visitor as Handlers);
  return root;
}

function visitInside(element: Element, handlers: Handlers, outer?: Around): void {
  const shown = presented(element);
  const own = shown === undefined ? outer : { tag: shown.t, value: shown, isElement: true, outer };
  const enclose = (around: Around | undefined, { tag, value }: Part): Around => ({
    tag,
    value,
    isElement: false,
    outer: around,
  });
  forEachChildList(element, (list, parts) => visitList(list, handlers, parts.reduceRight(enclose, own)));
}

function visitList(list: Element[], handlers: Handlers, around?: Around): void {
  let index = 0;
  while (index < list.length) {
    const element = list[index];
    const tag = element.t;
    if (tag !== "Str" && tag !== "Space") visitInside(element, handlers, around);
    const shown = presented(element);
    const handler = shown && handlers[shown.t];
    index =
      handler === undefined ? index + 1 : settle(list, index, element, handler(shown, placeOf(list, index, around)));
  }
}

/** Puts a handler's result in the element's place, and gives the index to go on from. */
function settle(list: Element[], former: number, element: Element, result: unknown): number {
  // The handler may have added or removed siblings.
  const index = rawequal(list[former], element) ? former : list.findIndex((each) => rawequal(each, element));
  if (index < 0) return former;
  const replacement = scaffoldOf(result) ?? result;
  if (replacement === undefined || replacement === false || rawequal(replacement, element)) return index + 1;
  const elements = listOf(replacement, pandoc.utils.type(element) === "Block" ? "Block" : "Inline");
  list.splice(index, 1, ...(elements as Element[]));
  return index + elements.length;
}

function placeOf(siblings: Element[], index: number, around: Around | undefined): Place {
  const chain: Around[] = [];
  for (let link = around; link !== undefined; link = link.outer) chain.push(link);
  const ancestors = chain.filter(({ isElement }) => isElement).map(({ value }) => value as AstElement);
  const neighbour = (at: number): unknown => (at >= 0 && at < siblings.length ? presented(siblings[at]) : undefined);
  return {
    ancestors,
    parent: ancestors[0],
    closest: (tag) => chain.find((link) => link.tag === tag)?.value as never,
    previous: neighbour(index - 1) as AstElement | undefined,
    next: neighbour(index + 1) as AstElement | undefined,
    siblings,
    index,
  };
}
