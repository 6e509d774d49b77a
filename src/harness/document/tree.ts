import type { Attr, Document, Element } from "./ast.js";
import { citationKeys, fieldsByType, type Field } from "./fields.js";

export interface TreeLine {
  readonly depth: number;
  readonly text: string;
}

interface Branch {
  readonly text: string;
  readonly children: readonly Branch[];
}

/** The document as an indented tree: an element a line with its simple fields, and its lists below it. */
export function treeOf({ meta, blocks }: Document): TreeLine[] {
  const lines: TreeLine[] = [];
  const visit = ({ text, children }: Branch, depth: number): void => {
    lines.push({ depth, text });
    for (const child of children) visit(child, depth + 1);
  };
  visit({ text: "Pandoc", children: [metaBranch("meta", { t: "MetaMap", c: meta }), listBranch("blocks", blocks)] }, 0);
  return lines;
}

function listBranch(label: string, items: readonly unknown[], type?: string): Branch {
  const children = items.map((item, index) => {
    if (type !== undefined) return branchOf(type, item);
    return Array.isArray(item) ? listBranch(`[${index}]`, item) : branchOf((item as Element).t, (item as Element).c);
  });
  return { text: items.length === 0 ? `${label}: []` : `${label}:`, children };
}

function branchOf(type: string, content: unknown): Branch {
  const simple: string[] = [];
  const children: Branch[] = [];
  const add = (field: Field, value: unknown): void => {
    if (typeof field !== "string") return field.forEach((part, index) => add(part, (value as unknown[])[index]));
    const [name = "", kind] = field.split(":");
    if (name === "attr") simple.push(...attrFields(value as Attr));
    else if (kind === "name") simple.push(`${name}: "${(value as Element).t}"`);
    else if (kind === "colspecs")
      simple.push(`${name}: [${(value as [Element, Element][]).map(columnText).join(", ")}]`);
    else if (kind?.endsWith("[]")) children.push(listBranch(name, value as unknown[], kind.slice(0, -2)));
    else if (kind !== undefined) children.push(labelled(name, branchOf(kind, value)));
    else if (Array.isArray(value)) children.push(listBranch(name, value));
    else if (value !== null) simple.push(`${name}: ${quote(value)}`);
  };
  const fields = fieldsByType[type] ?? [];
  const values = type === "Citation" ? citationKeys.map((key) => (content as Record<string, unknown>)[key]) : content;
  add(fields, fields.length === 1 ? [values] : values);
  return { text: simple.length === 0 ? type : `${type} { ${simple.join(", ")} }`, children };
}

function labelled(label: string, { text, children }: Branch): Branch {
  return { text: `${label}: ${text}`, children };
}

function attrFields([identifier, classes, attributes]: Attr): string[] {
  const pairs = attributes.map(([key, value]) => `${keyText(key)}: ${quote(value)}`);
  return [
    ...(identifier === "" ? [] : [`identifier: ${quote(identifier)}`]),
    ...(classes.length === 0 ? [] : [`classes: [${classes.map(quote).join(", ")}]`]),
    ...(pairs.length === 0 ? [] : [`attributes: { ${pairs.join(", ")} }`]),
  ];
}

function columnText([alignment, width]: [Element, Element]): string {
  return width.c === undefined ? `["${alignment.t}"]` : `["${alignment.t}", ${quote(width.c)}]`;
}

/** A filter sees metadata as strings, booleans, Inlines, Blocks, lists and plain objects. */
function metaBranch(label: string, { t: type, c: content }: Element): Branch {
  if (type === "MetaInlines" || type === "MetaBlocks") {
    return {
      text: `${label}: ${type.slice("Meta".length)}`,
      children: listBranch(label, content as Element[]).children,
    };
  }
  if (type !== "MetaList" && type !== "MetaMap") return { text: `${label}: ${quote(content)}`, children: [] };
  const isList = type === "MetaList";
  const entries = Object.entries(content as Record<string, Element>);
  const children = entries.map(([key, value]) => metaBranch(isList ? `[${key}]` : keyText(key), value));
  return { text: children.length > 0 ? `${label}:` : `${label}: ${isList ? "[]" : "{}"}`, children };
}

function keyText(key: string): string {
  return /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? key : quote(key);
}

/** As a TypeScript literal, in which spaces other than the plain one, and invisible characters, show. */
function quote(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\u007f-\u00a0\u00ad\u2000-\u200c\u200e\u200f\u2028-\u202f\ufeff]/g, escape);
}
