/** Takes links out of headings, and makes a lead of the paragraph after each first-level heading. */
import { defineFilter, visit } from "tsfilter";

export default defineFilter({
  Pandoc: (doc) =>
    visit(doc, {
      Link: (link, { closest }) => closest("Header") && link.content,
      Para: (para, { previous }) =>
        previous?.t === "Header" && previous.level === 1 && pandoc.Div([para], { class: "lead" }),
    }),
});
