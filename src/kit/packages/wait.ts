/**
 * Gives the result of a promise from a package, or throws what it is rejected with. It stands in for `await`.
 *
 * @example
 * declare function render(text: string): Promise<string>;
 * const html = wait(render("*hello*"));
 */
export function wait<T>(promise: T): Awaited<T> {
  const settle = type(promise) === "table" ? (promise as Record<string, unknown>)["tsfilter wait"] : undefined;
  return (settle === undefined ? promise : (settle as (promise: T) => unknown)(promise)) as Awaited<T>;
}
