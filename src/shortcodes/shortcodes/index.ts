/**
 * The shortcodes snippet and section.
 *
 * {{< snippet PATH [NAME] >}} is a listing from a file, and {{< section FILE#ID >}} a section of another document.
 * As a plain pandoc filter, this also expands Quarto's meta, include and pagebreak.
 */
import { isQuarto } from "tsfilter";
import { shortcodes } from "tsfilter/filters";
import { quartoShortcodes } from "./quarto";

export default isQuarto() ? quartoShortcodes() : shortcodes();
