/** Turns headings of level 2 and below into emphasised paragraphs. */
import { defineFilter } from "tsfilter";

export default defineFilter({
  Header: (header) => (header.level >= 2 ? pandoc.Para([pandoc.Emph(header.content)]) : undefined),
});
