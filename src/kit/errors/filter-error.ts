import { raiseFailure } from "../lua/runtime";

/**
 * A mistake in the document or its settings. The writer sees the message alone, with no TypeScript line.
 *
 * @example
 * throw new FilterError(`There is no snippet "${name}" in ${displayPath(file)}.`);
 */
export class FilterError extends Error {
  override name = "FilterError";
}

/** What `throw new FilterError(message)` compiles to. */
export function throwFilterError(message: string): never {
  throwCatchable(message);
  return raiseFailure({ text: message });
}

/** @onlyWith caught */
export function throwCatchable(message: string): void {
  const error = new FilterError(message);
  throw error;
}

/** The text of an error that pandoc raised, without the Haskell wrapping of pandoc 2 or a Lua traceback. */
export function describeFailure(failure: unknown): string {
  const text = tostring(failure);
  const [quoted] = string.match(text, '^Pandoc%a+Error "(.*)"$');
  const message = quoted === undefined ? text : string.gsub(string.gsub(quoted, "\\n", "\n")[0], '\\(["\\])', "%1")[0];
  return string.gsub(message, "\nstack traceback:.*", "")[0];
}
