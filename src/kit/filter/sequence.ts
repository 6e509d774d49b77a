import type { FilterLike } from "./define";

/**
 * Runs filters from left to right, each over the whole result of the one before, as separate `-L` options would.
 *
 * @example
 * export default sequence(behead, delink, { Emph: (emph) => emph.content });
 */
export function sequence(...filters: FilterLike[]): pandoc.Filter[] {
  const passes: pandoc.Filter[] = [];
  appendPasses(filters, passes);
  return passes;
}

function appendPasses(filters: readonly FilterLike[], passes: pandoc.Filter[]): void {
  // By index, so that a missing filter is an error and not the end of the list.
  for (const index of $range(0, filters.length - 1)) {
    const filter = filters[index];
    if (rawlen(filter) > 0) appendPasses(filter as FilterLike[], passes);
    // An empty list and an empty handler object are the same table in Lua, and neither needs a pass.
    else if (next(filter)[0] !== undefined) passes.push(filter as pandoc.Filter);
  }
}
