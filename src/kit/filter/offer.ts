import { customNodeOf, scaffoldOf } from "../ast/custom-nodes";
import type { ElementKind } from "./tags";
import { handlersOf, type Handler } from "./handlers";

export type Element = pandoc.Block | pandoc.Inline;

/** One element's way through the filters that share a traversal. */
export interface Offer {
  filters: pandoc.Filter[];
  kind: ElementKind;
  /** What has come out at the far end. */
  results: Element[];
  /** For each result, the filters that asked not to see inside it. */
  stoppedBy: pandoc.Filter[][];
  replaced: boolean;
}

export function startOffer(filters: pandoc.Filter[], kind: ElementKind): Offer {
  return { filters, kind, results: [], stoppedBy: [], replaced: false };
}

/** The handler that the host would pick for one of pandoc's elements. */
export function handlerFor(filter: pandoc.Filter, tag: string, kind: ElementKind): Handler | undefined {
  const handlers = handlersOf(filter);
  return handlers[tag] ?? handlers[kind];
}

function customHandlerFor(filter: pandoc.Filter, tag: string, kind: ElementKind): Handler | undefined {
  const handlers = handlersOf(filter);
  return handlers[tag] ?? handlers[`Custom${kind}`] ?? handlers.Custom;
}

/** Offers an element to the filters from `start` on, and each replacement to the filters after the one that made it. */
export function offerElement(offer: Offer, element: Element, start: number, stopped: pandoc.Filter[]): void {
  const { filters, kind } = offer;
  const tag = element.t;
  const custom = tag === "Div" || tag === "Span" ? customNodeOf(element) : undefined;
  let stoppedBy = stopped;
  for (const index of $range(start, filters.length - 1)) {
    const filter = filters[index];
    const handler = custom === undefined ? handlerFor(filter, tag, kind) : customHandlerFor(filter, custom.t, kind);
    if (handler === undefined) continue;
    // A handler gets a copy, as it does from pandoc: what it changes counts only if it returns it.
    const copy = element.clone();
    const node = custom === undefined ? undefined : customNodeOf(copy);
    const [result, descend] = handler(node ?? copy, node === undefined ? undefined : copy);
    if (descend === false) stoppedBy = [...stoppedBy, filter];
    if (result !== undefined) return offerReplacement(offer, result, index + 1, stoppedBy);
  }
  offer.results.push(element);
  offer.stoppedBy.push(stoppedBy);
}

export function offerReplacement(offer: Offer, result: unknown, start: number, stopped: pandoc.Filter[]): void {
  offer.replaced = true;
  for (const element of elementsOf(result, offer.kind)) offerElement(offer, element, start, stopped);
}

/** Pandoc's constructors accept all that a handler may return, but they copy it, so the usual cases go round them. */
function elementsOf(result: unknown, kind: ElementKind): readonly Element[] {
  const value = scaffoldOf(result) ?? result;
  const items = (type(value) === "table" ? value : [value]) as Element[];
  for (const item of items) {
    if (type(item) !== "userdata" || (kind === "Block" && pandoc.utils.type(item) !== "Block")) {
      return listOf(value, kind);
    }
  }
  return items;
}

export function listOf(value: unknown, kind: ElementKind): pandoc.Blocks | pandoc.Inlines {
  return kind === "Block" ? pandoc.Blocks(value as pandoc.BlocksLike) : pandoc.Inlines(value as pandoc.InlinesLike);
}
