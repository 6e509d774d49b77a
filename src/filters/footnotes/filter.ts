import { assembleFinishing } from "../_shared/pipeline";
import { footnotesPart, type FootnotesOptions } from "./part";

/**
 * Turns the notes of an HTML page into flat paragraphs at its end, or into whatever your own renderers make of them.
 *
 * @example
 * export default footnotes({
 *   renderMarker: ({ number, id, noteId }) => pandoc.Link(`[${number}]`, `#${noteId}`, "", pandoc.Attr(id)),
 * });
 */
export function footnotes(options: FootnotesOptions = {}): pandoc.Filter {
  return assembleFinishing(footnotesPart({ ...options, footnotes: options.footnotes ?? "flat" }));
}
