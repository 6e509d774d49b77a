/**
 * The fields of each element and component in the order of pandoc's JSON, under the names that filters use.
 * `name:Type` is a component, `name:Type[]` a list of them, and a nested list is a tuple that filters see flattened.
 */
export type Field = string | readonly Field[];

export const fieldsByType: Readonly<Record<string, readonly Field[]>> = {
  BlockQuote: ["content"],
  BulletList: ["content"],
  CodeBlock: ["attr", "text"],
  DefinitionList: ["content"],
  Div: ["attr", "content"],
  Figure: ["attr", "caption:Caption", "content"],
  Header: ["level", "attr", "content"],
  LineBlock: ["content"],
  OrderedList: [["start", "style:name", "delimiter:name"], "content"],
  Para: ["content"],
  Plain: ["content"],
  RawBlock: ["format", "text"],
  Table: ["attr", "caption:Caption", "colspecs:colspecs", "head:TableHead", "bodies:TableBody[]", "foot:TableFoot"],

  Cite: ["citations:Citation[]", "content"],
  Code: ["attr", "text"],
  Emph: ["content"],
  Image: ["attr", "caption", ["src", "title"]],
  Link: ["attr", "content", ["target", "title"]],
  Math: ["mathtype:name", "text"],
  Note: ["content"],
  Quoted: ["quotetype:name", "content"],
  RawInline: ["format", "text"],
  SmallCaps: ["content"],
  Span: ["attr", "content"],
  Str: ["text"],
  Strikeout: ["content"],
  Strong: ["content"],
  Subscript: ["content"],
  Superscript: ["content"],
  Underline: ["content"],

  Caption: ["short", "long"],
  Cell: ["attr", "alignment:name", "row_span", "col_span", "contents"],
  Citation: ["id", "mode:name", "note_num", "hash", "prefix", "suffix"],
  Row: ["attr", "cells:Cell[]"],
  TableBody: ["attr", "row_head_columns", "head:Row[]", "body:Row[]"],
  TableFoot: ["attr", "rows:Row[]"],
  TableHead: ["attr", "rows:Row[]"],
};

/** The one component that JSON writes as a record. */
export const citationKeys = ["Id", "Mode", "NoteNum", "Hash", "Prefix", "Suffix"].map((key) => `citation${key}`);
