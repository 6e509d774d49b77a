/** Strips links and headings in one traversal, then merges the emphasis that this leaves nested. */
import { applyFilter, combine, defineFilter, sequence } from "tsfilter";

const delink = defineFilter({ Link: (link) => link.content });
const behead = defineFilter({
  Header: (header) => (header.level >= 2 ? pandoc.Para([pandoc.Emph(header.content)]) : undefined),
});
const flattenEmphasis = defineFilter({
  Emph: (outer) => pandoc.Emph(applyFilter({ Emph: (inner) => inner.content }, outer.content)),
});

// The last filter needs a pass of its own: it must see the Emph inside the paragraph that `behead` makes.
export default sequence(combine(delink, behead), flattenEmphasis);
