export type ElementKind = "Block" | "Inline";

const TAGS = {
  Block:
    "BlockQuote BulletList CodeBlock DefinitionList Div Figure Header HorizontalRule LineBlock Null OrderedList " +
    "Para Plain RawBlock Table",
  Inline:
    "Cite Code Emph Image LineBreak Link Math Note Quoted RawInline SmallCaps SoftBreak Space Span Str Strikeout " +
    "Strong Subscript Superscript Underline",
};

/** The names of pandoc's own elements of one kind, in every supported version. */
export function tagsOf(kind: ElementKind): string[] {
  const tags: string[] = [];
  for (const [tag] of string.gmatch(TAGS[kind], "%a+")) tags.push(tag);
  return tags;
}
