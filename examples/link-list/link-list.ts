/** Lists a document's web links at its end, under the heading "Links", unless it has such a heading. */
import { collect, defineFilter, find } from "tsfilter";

export default defineFilter({
  Pandoc: (doc) => {
    const links = collect(doc, "Link", (link) => link.target.startsWith("https://"));
    if (links.length === 0 || find(doc, "Header", (header) => header.identifier === "links")) return undefined;
    const targets = new Set(links.map((link) => link.target));
    const items = [...targets].map((target) => [pandoc.Plain([pandoc.Link(target, target)])]);
    doc.blocks.push(pandoc.Header(1, "Links", pandoc.Attr("links")), pandoc.BulletList(items));
    return doc;
  },
});
