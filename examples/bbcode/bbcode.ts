/** Writes the markup of web forums. */
import { defineWriter, type Written } from "tsfilter";

const { cr, concat } = pandoc.layout;

function tag(name: string, content: Written, value?: string): Written {
  return [value === undefined ? `[${name}]` : `[${name}=${value}]`, content, `[/${name}]`];
}

export default defineWriter(
  {
    Str: (str) => (str.text.includes("[") ? tag("noparse", str.text) : str.text),
    Space: " ",
    SoftBreak: " ",
    LineBreak: cr,
    Emph: (emph, write) => tag("i", write.inlines(emph.content)),
    Strong: (strong, write) => tag("b", write.inlines(strong.content)),
    Link: (link, write) => tag("url", write.inlines(link.content), link.target.replaceAll("]", "%5D")),
    Plain: (plain, write) => write.inlines(plain.content),
    Para: (para, write) => write.inlines(para.content),
    BlockQuote: (quote, write) => tag("quote", write.blocks(quote.content)),
    BulletList: (list, write) => tag("list", [cr, list.content.map((item) => concat(["[*]", write.blocks(item), cr]))]),
  },
  { template: "[size=150]$title$[/size]\n\n$body$\n" },
);
