import { assembleFinishing } from "../_shared/pipeline";
import { marginsPart, type MarginsOptions } from "./part";

/**
 * Sets the page's margins and size in LaTeX, ConTeXt, Typst, docx, odt and printed HTML. The options are defaults for the
 * document's metadata.
 *
 * @example
 * export default margins({ margins: "2cm 3cm", paper: "a4" });
 */
export function margins(options: MarginsOptions = {}): pandoc.Filter {
  return assembleFinishing(marginsPart(options, { isAlone: true }), options);
}
