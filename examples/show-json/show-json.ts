/** Follows each div of class `inspect` with its blocks in pandoc's JSON format. */
import { defineFilter, hasClass, toJson } from "tsfilter";

export default defineFilter({
  Div: (div) => (hasClass(div, "inspect") ? [...div.content, pandoc.CodeBlock(toJson(div.content))] : undefined),
});
