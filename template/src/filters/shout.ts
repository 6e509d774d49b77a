/** Puts the text of spans with the class "shout" in capitals. */
import { defineFilter } from "tsfilter";

export default defineFilter({
  Span: (span) => {
    if (!span.classes.includes("shout")) return undefined;
    return span.content.walk({ Str: (word) => pandoc.Str(word.text.toUpperCase()) });
  },
});
