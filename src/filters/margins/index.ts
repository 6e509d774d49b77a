/**
 * Sets the page's margins and size in LaTeX, ConTeXt, Typst, docx, odt and printed HTML from one setting.
 *
 * It reads tsfilter.margins and tsfilter.paper, and carries LaTeX's geometry over to the other formats.
 */
import { margins } from "./filter";

export default margins();
