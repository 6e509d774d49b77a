/** Puts every word that ends in "ing" in capitals. */
import { defineFilter } from "tsfilter";

export default defineFilter({
  Str: (word) => (/^[a-z]+ing$/.test(word.text) ? pandoc.Str(word.text.toUpperCase()) : undefined),
});
