import { Pattern } from "./patterns";

/** What pandoc's own notation shows well on one line. */
const LEAVES = "Str Space SoftBreak LineBreak Code Math RawInline RawBlock HorizontalRule Attr Version Doc";
/** Other names for what an element's remaining fields hold. */
const ALIASES = "t tag identifier classes attributes start style delimiter";

/** A value as text with one part on each line, so that the lines of two values can be compared. */
export function show(value: unknown, outer: unknown[] = []): string {
  if (typeof value === "string") return value.includes("\n") ? `\`${value}\`` : JSON.stringify(value);
  if (typeof value === "function") return "[Function]";
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (value === undefined) return "undefined";
  if (typeof value !== "object") return tostring(value);
  if (outer.some((each) => rawequal(each, value))) return "[Circular]";
  const inner = (item: unknown): string => show(item, [...outer, value]);
  if (value instanceof Pattern) return value.description;
  if (type(value) === "userdata") return showElement(value as object, inner);
  if (value instanceof RegExp || value instanceof Error) return String(value);
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (value instanceof Map)
    return block(
      "Map {",
      [...value].map(([key, item]) => `${inner(key)} => ${inner(item)}`),
      "}",
    );
  if (value instanceof Set)
    return block(
      "Set {",
      [...value].map((item) => inner(item)),
      "}",
    );
  if (Array.isArray(value))
    return block(
      "[",
      Array.from(value as unknown[], (item) => inner(item)),
      "]",
    );
  return block(
    "{",
    Object.entries(value as object).map(([key, item]) => `${key}: ${inner(item)}`),
    "}",
  );
}

export function onOneLine(value: unknown): string {
  return string.gsub(string.gsub(show(value), ",\n%s*([]}])", " %1")[0], "\n%s*", " ")[0];
}

function showElement(element: object, inner: (item: unknown) => string): string {
  const kind: string = pandoc.utils.type(element);
  const name =
    kind === "Inline" || kind === "Block" ? (element as pandoc.Inline).t : string.gsub(kind, "^pandoc ", "")[0];
  if (name === "Attr" || name === "AttributeList") return showAttr(element, name);
  if (LEAVES.split(" ").includes(name)) return tostring(element);
  const fields: string[] = [];
  for (const [key, item] of pairs(element as Record<string, unknown>)) {
    if (typeof item === "function" || item === undefined || ALIASES.split(" ").includes(key)) continue;
    const text = inner(item);
    if (text !== "Attr {}") fields.push(`${key}: ${text}`);
  }
  return block(`${name} {`, fields.sort(), "}");
}

function showAttr(value: object, name: string): string {
  const { identifier, classes, attributes } =
    name === "Attr" ? (value as pandoc.Attr) : pandoc.Attr("", [], value as pandoc.AttributeList);
  const parts = [...(identifier === "" ? [] : [`#${identifier}`]), ...classes.map((each) => `.${each}`)];
  for (const [key, text] of pairs(attributes as unknown as Record<string, string>))
    parts.push(`${key}=${JSON.stringify(text)}`);
  return `${name} {${parts.join(" ")}}`;
}

function block(open: string, lines: string[], close: string): string {
  if (lines.length === 0) return open + close;
  return [open, ...lines.map((line) => `  ${line.replaceAll("\n", "\n  ")},`), close].join("\n");
}
