import { defer, factoryOf, type FilterRun } from "./deferred";
import type { FilterLike } from "./define";
import { fuse } from "./fuse";
import { sequence } from "./sequence";

/**
 * Runs filters in one traversal. Each element is offered to the filters in order, and what one returns is offered to
 * those that follow. It is faster than `sequence`, and gives the same result unless a filter needs to see what an
 * earlier one did elsewhere in the document.
 *
 * A sequence among the arguments keeps its passes, and a change between top-down and the usual order starts a new one.
 *
 * @example
 * export default combine({ Emph: (emph) => pandoc.Strong(emph.content) }, { Link: (link) => link.content });
 */
export function combine(...filters: FilterLike[]): pandoc.Filter {
  if (sequence(filters).some((filter) => factoryOf(filter) !== undefined)) {
    return defer((doc, run) => fusePasses(filters.map((filter) => resolve(filter, doc, run))));
  }
  const passes = fusePasses(filters.map((filter) => sequence(filter)));
  return passes.length === 1 ? passes[0] : defer(() => passes);
}

/** Makes the handlers of a part's first pass. A later pass must wait for the document that the earlier ones leave. */
function resolve(filter: FilterLike, doc: pandoc.Pandoc, run: FilterRun): pandoc.Filter[] {
  const passes = sequence(filter);
  const factory = passes.length > 0 ? factoryOf(passes[0]) : undefined;
  return factory === undefined ? passes : resolve([factory(doc, run), passes.slice(1)], doc, run);
}

/** Each part's first pass shares a traversal with the last pass of the part before it. */
function fusePasses(parts: pandoc.Filter[][]): pandoc.Filter[] {
  const groups: pandoc.Filter[][] = [];
  for (const passes of parts) {
    for (const [position, pass] of ipairs(passes)) {
      const group = groups[groups.length - 1];
      if (position === 1 && group !== undefined && canShareTraversal(group[0], pass)) group.push(pass);
      else groups.push([pass]);
    }
  }
  return groups.length === 0 ? [{}] : groups.map((group) => (group.length === 1 ? group[0] : fuse(group)));
}

function canShareTraversal(first: pandoc.Filter, second: pandoc.Filter): boolean {
  if (factoryOf(first) !== undefined || factoryOf(second) !== undefined) return false;
  return (first.traverse === "topdown") === (second.traverse === "topdown");
}
