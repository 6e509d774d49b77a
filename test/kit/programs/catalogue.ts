import { hasClass, perDocument, type Filter } from "tsfilter";

/** Filters that judge an element by itself and invent no children: for these, one traversal equals several. */
export const local: Record<string, Filter> = {
  upper: { Str: (word) => pandoc.Str(string.upper(word.text)) },
  suffix: {
    Str: (word) => {
      word.text += "x";
      return word;
    },
  },
  forgetful: {
    Str: (word) => {
      word.text = "never returned";
    },
  },
  twice: { Code: (code) => [code, pandoc.Space(), code] },
  spell: { Code: (code) => `${code.text} said` },
  quiet: { Math: () => [] },
  toCode: { Inline: (inline) => (inline.t === "Space" ? pandoc.Code("_") : undefined) },
  toStrong: { Emph: (emph) => pandoc.Strong(emph.content) },
  toCaps: { Strong: (strong) => pandoc.SmallCaps(strong.content) },
  behead: { Header: (header) => pandoc.Para(header.content) },
  ruled: { Para: (para) => [para, pandoc.HorizontalRule()] },
  unruled: { Block: (block) => (block.t === "HorizontalRule" ? pandoc.CodeBlock("rule") : undefined) },
  nothing: {},
};

/** Filters whose result depends on what ran before them anywhere in the document. */
export const contextual: Record<string, Filter> = {
  delink: { Link: (link) => link.content },
  emphasise: { Str: (word) => pandoc.Emph([word]) },
  unwrap: { Div: (div) => (hasClass(div, "box") ? div.content : undefined) },
  flatten: { CodeBlock: (code) => pandoc.Str(code.text) },
  reverse: { Inlines: (inlines) => [...inlines].reverse() },
  dropLast: { Blocks: (blocks) => (blocks.length > 3 ? blocks.slice(0, -1) : undefined) },
  stamp: { Meta: (meta) => ({ ...meta, stamp: `${pandoc.utils.stringify(meta.stamp ?? "")}+` }) },
  sign: { Pandoc: (doc) => pandoc.Pandoc([...doc.blocks, pandoc.Para(`${doc.blocks.length}`)], doc.meta) },
  downward: { traverse: "topdown", Str: (word) => pandoc.Str(`${word.text}d`) },
};

/** Filters with a traversal of their own. */
export const steering: Record<string, Filter> = {
  number: perDocument(() => {
    let count = 0;
    return { Space: () => pandoc.Str(`${++count}`) };
  }),
  outside: { traverse: "topdown", Emph: (emph) => $multi(emph, false), Str: (word) => pandoc.Str(`${word.text}o`) },
};

export const catalogue = { ...local, ...contextual, ...steering };
