/** Shows `[Ctrl]{.key}` as a key cap in HTML, LaTeX and Typst, under pandoc and Quarto alike. */
import { escapeHtml, escapeLatex, escapeTypst, hasClass, includeInHeader, isFormat, perDocument, warn } from "tsfilter";

export default perDocument((doc) => ({
  Span: (span) => {
    if (!hasClass(span, "key")) return undefined;
    const key = pandoc.utils.stringify(span);
    if (isFormat("html")) {
      includeInHeader(doc.meta, "<style>kbd { border: thin solid; padding: 0 0.2em; }</style>");
      return pandoc.RawInline("html", `<kbd>${escapeHtml(key)}</kbd>`);
    }
    if (isFormat("latex")) {
      includeInHeader(doc.meta, "\\newcommand{\\keycap}[1]{\\fbox{\\texttt{#1}}}");
      return pandoc.RawInline("latex", `\\keycap{${escapeLatex(key)}}`);
    }
    if (isFormat("typst")) return pandoc.RawInline("typst", `#box(stroke: 0.5pt, inset: 2pt)[${escapeTypst(key)}];`);
    warn(`There are no key caps in ${FORMAT}; "${key}" is shown as code.`);
    return pandoc.Code(key);
  },
}));
