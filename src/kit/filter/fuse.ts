import { customNodeOf } from "../ast/custom-nodes";
import { tagsOf, type ElementKind } from "./tags";
import { handlersOf, type Handler, type Handlers } from "./handlers";
import { handlerFor, listOf, offerElement, startOffer, type Element } from "./offer";
import { passingOn } from "./pass-on";
import { walk } from "./walk";

const KINDS: ElementKind[] = ["Inline", "Block"];

/** One handler object that does the work of several with the same traversal order. */
export function fuse(filters: pandoc.Filter[]): pandoc.Filter {
  const fused: Handlers = {};
  for (const kind of KINDS) {
    for (const tag of tagsOf(kind)) fused[tag] = fuseElementHandlers(filters, tag, kind);
    fused[`${kind}s`] = fuseListHandlers(filters, kind);
  }
  fused.Meta = fuseDocumentHandlers(filters, "Meta", (meta) => pandoc.Meta(meta as pandoc.Meta));
  fused.Pandoc = fuseDocumentHandlers(filters, "Pandoc", (doc) => copyOf(doc as pandoc.Pandoc));
  // Any other name is that of one of Quarto's nodes.
  for (const filter of filters) {
    for (const [name] of pairs(handlersOf(filter))) {
      if (name === "traverse" || name === "Block" || name === "Inline") continue;
      fused[name] ??= (_node, scaffold) =>
        offerToAll(filters, scaffold as Element, (scaffold as Element).t === "Div" ? "Block" : "Inline");
    }
  }
  const result = fused as pandoc.Filter;
  result.traverse = filters[0].traverse;
  return result;
}

/** Before pandoc 2.19, a document may have no `clone`. */
function copyOf({ blocks, meta }: pandoc.Pandoc): pandoc.Pandoc {
  return pandoc.Pandoc(blocks, meta);
}

function fuseElementHandlers(filters: pandoc.Filter[], tag: string, kind: ElementKind): Handler | undefined {
  const takers = filters.filter((filter) => handlerFor(filter, tag, kind) !== undefined);
  if (takers.length === 0) return undefined;
  if (takers.length > 1 || isTopdown(filters)) return (element) => offerToAll(filters, element as Element, kind);
  let position = 0;
  while (filters[position] !== takers[0]) position++;
  return passingOn(handlerFor(takers[0], tag, kind) as Handler, filters.slice(position + 1), kind);
}

function isTopdown(filters: pandoc.Filter[]): boolean {
  return filters[0].traverse === "topdown";
}

function offerToAll(filters: pandoc.Filter[], element: Element, kind: ElementKind): ReturnType<Handler> {
  const offer = startOffer(filters, kind);
  offerElement(offer, element, 0, []);
  if (!isTopdown(filters) || !offer.stoppedBy.some((stopped) => stopped.length > 0)) {
    return $multi(offer.replaced ? offer.results : undefined, true);
  }
  // Pandoc can only stop for all, so the filters that go on get a walk of their own.
  const results = offer.results.map((result, index) => walkInside(result, without(filters, offer.stoppedBy[index])));
  return $multi(results, false);
}

function without(filters: pandoc.Filter[], stopped: pandoc.Filter[]): pandoc.Filter[] {
  return filters.filter((filter) => !stopped.includes(filter));
}

function walkInside(element: Element, filters: pandoc.Filter[]): Element {
  if (filters.length === 0) return element;
  if (customNodeOf(element) === undefined) return walk(element, fuse(filters));
  // Quarto would offer the node itself again.
  const scaffold = element as pandoc.Div;
  scaffold.content = walk(scaffold.content, fuse(filters));
  return scaffold;
}

function fuseListHandlers(filters: pandoc.Filter[], kind: ElementKind): Handler | undefined {
  const name = `${kind}s`;
  const takers = filters.filter((filter) => handlersOf(filter)[name] !== undefined);
  if (takers.length === 0) return undefined;
  if (takers.length === 1 && !isTopdown(filters)) return handlersOf(takers[0])[name];
  return (given) => {
    let list = given;
    const stopped: pandoc.Filter[] = [];
    for (const filter of takers) {
      const [result, descend] = (handlersOf(filter)[name] as Handler)(listOf(list, kind));
      list = result ?? list;
      if (descend === false) stopped.push(filter);
    }
    if (stopped.length === 0 || !isTopdown(filters)) return $multi(list, true);
    return $multi(walkItems(listOf(list, kind), without(filters, stopped), name), false);
  };
}

/** Walks a list that the filters' list handlers have already seen. */
function walkItems(list: pandoc.Blocks | pandoc.Inlines, filters: pandoc.Filter[], listName: string): unknown {
  if (filters.length === 0) return list;
  const fused = fuse(filters);
  const listHandler = handlersOf(fused)[listName];
  let isRoot = true;
  handlersOf(fused)[listName] = (inner) => {
    if (!isRoot && listHandler !== undefined) return listHandler(inner);
    isRoot = false;
    return $multi(undefined, true);
  };
  return walk(list, fused);
}

function fuseDocumentHandlers(
  filters: pandoc.Filter[],
  name: "Meta" | "Pandoc",
  copy: (value: unknown) => unknown,
): Handler | undefined {
  const takers = filters.filter((filter) => filter[name] !== undefined);
  if (takers.length <= 1) return takers.length === 0 ? undefined : handlersOf(takers[0])[name];
  return (given) => {
    let value = given;
    for (const filter of takers) value = (handlersOf(filter)[name] as Handler)(copy(value))[0] ?? value;
    return $multi(value, true);
  };
}
