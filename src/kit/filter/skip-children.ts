/**
 * What a handler of a top-down filter returns to keep the traversal out of an element. With no argument the element
 * stays as it was; otherwise `result` replaces it.
 *
 * @example
 * export default defineFilter({
 *   traverse: "topdown",
 *   Note: () => skipChildren(),
 *   Str: (str) => str.text.toUpperCase(),
 * });
 */
export function skipChildren<Result = undefined>(result?: Result): pandoc.SkipChildren<Result> {
  return [result as Result, false];
}
