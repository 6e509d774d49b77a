/** Renders math to static HTML and MathML with KaTeX, so that a page needs no script. */
import katex from "katex";
import { includeInHeader, isFormat, perDocument } from "tsfilter";

const stylesheet = `https://cdn.jsdelivr.net/npm/katex@${katex.version}/dist/katex.min.css`;

export default perDocument((doc) => {
  // A \gdef in one formula holds for those after it.
  const macros = {};
  return {
    Math(math) {
      if (!isFormat("html")) return undefined;
      includeInHeader(doc.meta, `<link rel="stylesheet" href="${stylesheet}">`);
      const displayMode = math.mathtype === "DisplayMath";
      return pandoc.RawInline("html", katex.renderToString(math.text, { displayMode, macros, throwOnError: false }));
    },
  };
});
