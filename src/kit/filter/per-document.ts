import { defer } from "./deferred";
import type { Checked, FilterLike } from "./define";

/**
 * Makes a filter anew for each document. `create` runs before any handler, so it can read the metadata, and its
 * local variables are the filter's state.
 *
 * @example
 * export default perDocument(() => {
 *   let count = 0;
 *   return { Header: (h) => pandoc.Header(h.level, [pandoc.Str(`${++count}. `), ...h.content], h.attr) };
 * });
 */
export function perDocument<F extends FilterLike>(create: (doc: pandoc.Pandoc) => Checked<F>): pandoc.Filter {
  return defer((doc) => create(doc));
}
