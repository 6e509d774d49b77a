/** Puts the text of spans with the class "shout" in capitals. */
import { defineFilter } from "tsfilter";

export function inCapitals(inlines: pandoc.Inlines): pandoc.Inlines {
  return inlines.walk({ Str: (word) => pandoc.Str(word.text.toUpperCase()) });
}

export default defineFilter({
  Span: (span) => {
    if (!span.classes.includes("shout")) return undefined;
    return inCapitals(span.content);
  },
});
