/** Whatever can run as a filter: a handler object, or a list of them that run one after another. */
export type FilterLike = pandoc.Filter | readonly FilterLike[];

/** A filter that a callback returns. TypeScript looks for misspelt keys in an argument, but not in such a result. */
export type Checked<F> = F &
  (F extends readonly unknown[]
    ? unknown
    : { [Name in Exclude<keyof F, keyof pandoc.Filter>]: `${Name & string} is not the name of a handler` });

/**
 * Types a handler object, so that each handler's argument is inferred and a misspelt name does not compile.
 *
 * @example
 * export default defineFilter({ Link: (link) => link.content });
 */
export function defineFilter(filter: pandoc.Filter): pandoc.Filter {
  return filter;
}
