import { isQuarto } from "../host/host";
import { expandDocument } from "./document";
import type { ShortcodeHandlers } from "./handler";
import { quartoShortcodes } from "./quarto-calls";

/**
 * Defines shortcodes. As the default export, the result serves Quarto's `shortcodes:`. Under plain pandoc it is a
 * filter that expands them, which can also be a part of a `sequence`.
 *
 * @example
 * export default defineShortcodes({
 *   hello: ({ args, kwargs }) => `Hello, ${args[0] ?? "world"}${kwargs.mark ?? "!"}`,
 * });
 */
export function defineShortcodes(handlers: ShortcodeHandlers): pandoc.Filter {
  return isQuarto() ? quartoShortcodes(handlers) : { Pandoc: (doc) => expandDocument(doc, handlers) };
}
