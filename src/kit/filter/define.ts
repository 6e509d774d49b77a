/** Whatever can run as a filter: a handler object, or a list of them that run one after another. */
export type FilterLike = pandoc.Filter | readonly FilterLike[];

/**
 * Types a handler object, so that each handler's argument is inferred and a misspelt name does not compile.
 *
 * @example
 * export default defineFilter({ Link: (link) => link.content });
 */
export function defineFilter(filter: pandoc.Filter): pandoc.Filter {
  return filter;
}
