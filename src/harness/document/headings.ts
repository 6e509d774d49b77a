import type { Attr, Document, Element } from "./ast.js";
import type { DocumentReader } from "./read.js";

export interface Heading {
  readonly level: number;
  readonly identifier: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** As Markdown. */
  readonly title: string;
  readonly children: Heading[];
}

type HeaderFields = [level: number, attr: Attr, content: Element[]];

/** The document's top-level headings, each with those below it. */
export async function headingTree(document: Document, reader: DocumentReader): Promise<Heading[]> {
  const headers = headersIn(document.blocks);
  const titles = await titlesOf(headers, document, reader);
  const roots: Heading[] = [];
  let open: Heading[] = [];
  headers.forEach(([level, [identifier, , attributes]], index) => {
    const heading = { level, identifier, attributes: new Map(attributes), title: titles[index] ?? "", children: [] };
    open = open.filter((other) => other.level < level);
    (open.at(-1)?.children ?? roots).push(heading);
    open.push(heading);
  });
  return roots;
}

/** A heading in a note, or one that is a callout's title, starts no section. */
function headersIn(value: unknown): HeaderFields[] {
  if (Array.isArray(value)) return value.flatMap(headersIn);
  if (typeof value !== "object" || value === null) return [];
  const { t: type, c: content } = value as Element;
  if (type === "Header") return [content as HeaderFields];
  if (type !== "Div") return type === "Note" ? [] : headersIn(content);
  const [[, classes], blocks] = content as [Attr, Element[]];
  const hasTitle = blocks[0]?.t === "Header" && classes.some((name) => /^callout(-|$)/.test(name));
  return headersIn(hasTitle ? blocks.slice(1) : blocks);
}

async function titlesOf(headers: HeaderFields[], document: Document, { convert }: DocumentReader): Promise<string[]> {
  if (headers.length === 0) return [];
  // The marks keep an empty title in the output, and the ends of a title from being escaped as a block's would be.
  const mark = { t: "Str", c: "\ue000" };
  const blocks = headers.map(([, , content]) => ({ t: "Para", c: [mark, ...content, mark] }));
  const json = JSON.stringify({ ...document, meta: {}, blocks }, (_key, value: Element | null) => {
    if (value?.t === "Note") return { t: "Str", c: "" };
    return value?.t === "LineBreak" ? { t: "Space" } : value;
  });
  const markdown = await convert(json, ["--from=json", "--to=markdown", "--wrap=none"]);
  return [...markdown.matchAll(/^\ue000(.*?)\ue000\r?$/gms)].map(([, title = ""]) =>
    title.replace(/[ \r\n]+/g, " ").trim(),
  );
}
