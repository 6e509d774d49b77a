/**
 * Rebuilds every element from its fields, which leaves the document as it was.
 *
 * It shows each element's fields and constructor, and is a starting point for a filter that changes them.
 */
import { defineFilter, type Attr, type Meta, type MetaValue } from "tsfilter";

function attr({ identifier, classes, attributes }: Attr): Attr {
  return pandoc.Attr(identifier, classes, attributes);
}

function citation({ id, mode, prefix, suffix, note_num, hash }: pandoc.Citation): pandoc.Citation {
  return pandoc.Citation(id, mode, prefix, suffix, note_num, hash);
}

function caption({ long, short }: pandoc.Caption): pandoc.CaptionLike {
  return { long, short };
}

function cell(old: pandoc.Cell): pandoc.Cell {
  return pandoc.Cell(old.contents, old.alignment, old.row_span, old.col_span, attr(old.attr));
}

function row(old: pandoc.Row): pandoc.Row {
  return pandoc.Row(old.cells.map(cell), attr(old.attr));
}

function body(old: pandoc.TableBody): pandoc.TableBodyLike {
  const { row_head_columns } = old;
  return { attr: attr(old.attr), body: old.body.map(row), head: old.head.map(row), row_head_columns };
}

function metaMap(map: Meta): Meta {
  const rebuilt: Meta = {};
  for (const [key, value] of Object.entries(map)) if (value !== undefined) rebuilt[key] = metaValue(value);
  return pandoc.MetaMap(rebuilt);
}

function metaValue(value: MetaValue): MetaValue {
  if (typeof value === "boolean") return pandoc.MetaBool(value);
  if (typeof value === "string") return pandoc.MetaString(value);
  switch (pandoc.utils.type(value)) {
    case "Inlines":
      return pandoc.MetaInlines(value as pandoc.Inlines);
    case "Blocks":
      return pandoc.MetaBlocks(value as pandoc.Blocks);
    case "List":
      return pandoc.MetaList((value as pandoc.MetaList).map(metaValue));
    default:
      return metaMap(value as pandoc.MetaMap);
  }
}

export default defineFilter({
  Cite: (el) => pandoc.Cite(el.content, el.citations.map(citation)),
  Code: (el) => pandoc.Code(el.text, attr(el.attr)),
  Emph: (el) => pandoc.Emph(el.content),
  Image: (el) => pandoc.Image(el.caption, el.src, el.title, attr(el.attr)),
  LineBreak: () => pandoc.LineBreak(),
  Link: (el) => pandoc.Link(el.content, el.target, el.title, attr(el.attr)),
  Math: (el) => pandoc.Math(el.mathtype, el.text),
  Note: (el) => pandoc.Note(el.content),
  Quoted: (el) => pandoc.Quoted(el.quotetype, el.content),
  RawInline: (el) => pandoc.RawInline(el.format, el.text),
  SmallCaps: (el) => pandoc.SmallCaps(el.content),
  SoftBreak: () => pandoc.SoftBreak(),
  Space: () => pandoc.Space(),
  Span: (el) => pandoc.Span(el.content, attr(el.attr)),
  Str: (el) => pandoc.Str(el.text),
  Strikeout: (el) => pandoc.Strikeout(el.content),
  Strong: (el) => pandoc.Strong(el.content),
  Subscript: (el) => pandoc.Subscript(el.content),
  Superscript: (el) => pandoc.Superscript(el.content),
  Underline: (el) => pandoc.Underline(el.content),
  Inlines: (inlines) => pandoc.Inlines([...inlines]),

  BlockQuote: (el) => pandoc.BlockQuote(el.content),
  BulletList: (el) => pandoc.BulletList(el.content),
  CodeBlock: (el) => pandoc.CodeBlock(el.text, attr(el.attr)),
  DefinitionList: (el) => pandoc.DefinitionList(el.content.map(([term, definitions]) => [term, definitions])),
  Div: (el) => pandoc.Div(el.content, attr(el.attr)),
  Figure: (el) => pandoc.Figure(el.content, caption(el.caption), attr(el.attr)),
  Header: (el) => pandoc.Header(el.level, el.content, attr(el.attr)),
  HorizontalRule: () => pandoc.HorizontalRule(),
  LineBlock: (el) => pandoc.LineBlock(el.content),
  OrderedList: (el) => pandoc.OrderedList(el.content, pandoc.ListAttributes(el.start, el.style, el.delimiter)),
  Para: (el) => pandoc.Para(el.content),
  Plain: (el) => pandoc.Plain(el.content),
  RawBlock: (el) => pandoc.RawBlock(el.format, el.text),
  Table: (el) =>
    pandoc.Table(
      caption(el.caption),
      el.colspecs.map(([alignment, width]) => [alignment, width]),
      pandoc.TableHead(el.head.rows.map(row), attr(el.head.attr)),
      el.bodies.map(body),
      pandoc.TableFoot(el.foot.rows.map(row), attr(el.foot.attr)),
      attr(el.attr),
    ),
  Blocks: (blocks) => pandoc.Blocks([...blocks]),

  Meta: (meta) => pandoc.Meta(metaMap(meta)),
  Pandoc: (doc) => pandoc.Pandoc(doc.blocks, doc.meta),
});
