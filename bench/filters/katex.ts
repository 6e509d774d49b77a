import katex from "katex";
import { defineFilter } from "tsfilter";

export default defineFilter({
  Math: (m) => pandoc.RawInline("html", katex.renderToString(m.text, { displayMode: m.mathtype === "DisplayMath" })),
});
