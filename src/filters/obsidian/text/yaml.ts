import { FilterError } from "tsfilter";
import { MAX_YAML_DEPTH, parseFlow, plainScalar, readQuoted, type Yaml } from "./yaml-flow";

export type { Yaml };

interface Reader {
  lines: string[];
  index: number;
  fail: (problem: string) => never;
}

/**
 * Reads the YAML that Obsidian writes, which has no anchors and no tags. Pandoc's own reader will not do: it takes each
 * value for Markdown, and so loses parts of names and expressions. `firstLine` is the text's line in `source`.
 */
export function parseYaml(text: string, source: string, firstLine = 1): Yaml {
  const reader: Reader = {
    lines: text.split("\n"),
    index: 0,
    fail: (problem) => {
      throw new FilterError(
        `${source}, line ${reader.index + firstLine}, is not valid YAML: ${problem}.${hintFor(text)}`,
      );
    },
  };
  if (nextIndent(reader) === 0 && reader.lines[reader.index].trimEnd() === "---") reader.index++;
  const value = readNode(reader, 0, 0);
  if (nextIndent(reader) >= 0) reader.fail("it does not line up with the lines above");
  return value;
}

/** The likely cause of a fault, where an editor does not show it or the text was pasted. */
function hintFor(text: string): string {
  if (text.includes("\n\t")) return " Indent with spaces, not tabs.";
  if (text.startsWith("```")) return " Remove the ``` lines around it.";
  return text.includes("\u00a0") ? " It has a no-break space, which YAML does not take for a space." : "";
}

/** A value as a list of texts, whether it was written as one or as several. */
export function textsOf(value: Yaml): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => textsOf(item));
  return value === undefined || value instanceof Map ? [] : [String(value)];
}

function indentOf(line: string): number {
  return (string.find(line, "[^ \t]")[0] ?? 0) - 1;
}

/** Moves to the next line that holds something, and gives its indentation; -1 at the end. */
function nextIndent(reader: Reader): number {
  for (; reader.index < reader.lines.length; reader.index++) {
    const line = reader.lines[reader.index];
    if (string.find(line, "^[ \t]*[^ \t#]")[0] !== undefined) return indentOf(line);
  }
  return -1;
}

function contentOf(reader: Reader): string {
  return reader.lines[reader.index].trim();
}

function isItem(content: string): boolean {
  return content === "-" || string.find(content, "^%-[ \t]")[0] !== undefined;
}

function readNode(reader: Reader, minIndent: number, depth: number): Yaml {
  if (depth > MAX_YAML_DEPTH) reader.fail(`it is nested more than ${MAX_YAML_DEPTH} levels deep`);
  const indent = nextIndent(reader);
  if (indent < minIndent) return undefined;
  const content = contentOf(reader);
  if (isItem(content)) return readList(reader, indent, depth);
  return splitEntry(reader) === undefined ? readScalar(reader, content, minIndent) : readMap(reader, indent, depth);
}

function readList(reader: Reader, indent: number, depth: number): Yaml[] {
  const items: Yaml[] = [];
  while (nextIndent(reader) === indent && isItem(contentOf(reader))) {
    // With its dash blanked out, an item is a node like any other.
    reader.lines[reader.index] = string.gsub(reader.lines[reader.index], "%-", " ", 1)[0];
    const item = readNode(reader, indent + 1, depth + 1);
    if (item !== undefined) items.push(item);
  }
  return items;
}

function readMap(reader: Reader, indent: number, depth: number): Map<string, Yaml> {
  const entries = new Map<string, Yaml>();
  while (nextIndent(reader) === indent) {
    const { key, rest } = splitEntry(reader) ?? reader.fail('"key: value" was expected');
    if (rest !== "" && !rest.startsWith("#")) {
      entries.set(key, readScalar(reader, rest, indent + 1));
      continue;
    }
    reader.index++;
    const isUnindentedList = nextIndent(reader) === indent && isItem(contentOf(reader));
    entries.set(key, readNode(reader, isUnindentedList ? indent : indent + 1, depth + 1));
  }
  return entries;
}

function splitEntry(reader: Reader): { key: string; rest: string } | undefined {
  const text = `${contentOf(reader)} `;
  if (string.find(text, "^[[{]")[0] !== undefined || isItem(text)) return undefined;
  const isQuoted = string.find(text, "^[\"']")[0] !== undefined;
  const [colon] = string.find(text, isQuoted ? "[\"'] *:[ \t]" : ":[ \t]");
  if (colon === undefined) return undefined;
  if (!isQuoted) return { key: string.sub(text, 1, colon - 1).trim(), rest: string.sub(text, colon + 1).trim() };
  const cursor = { text, at: 1, fail: reader.fail };
  const key = readQuoted(cursor);
  const [rest] = string.match(text, "^ *:([ \t].*)$", cursor.at);
  return rest === undefined ? undefined : { key, rest: rest.trim() };
}

function readScalar(reader: Reader, first: string, minIndent: number): Yaml {
  const isFlow = string.find(first, "^[[{\"']")[0] !== undefined;
  const more: string[] = [];
  for (let index = reader.index + 1; index < reader.lines.length; index++) {
    const line = reader.lines[index];
    const closesFlow = isFlow && string.find(line, "^ *[]}]")[0] !== undefined;
    if (indentOf(line) >= 0 && indentOf(line) < minIndent && !closesFlow) break;
    more.push(line.trim());
  }
  const value = isFlow
    ? parseFlow({ text: [first, ...more].join("\n"), at: 1, fail: reader.fail })
    : unquotedScalar(reader, withoutComment(first), more);
  reader.index += more.length + 1;
  return value;
}

function unquotedScalar(reader: Reader, first: string, more: string[]): Yaml {
  const [style] = string.match(first, "^([|>])[%d+-]*$");
  if (style !== undefined) return more.join(style === "|" ? "\n" : " ").trim();
  if (string.find(first, "^&%w")[0] !== undefined || string.find(first, "^%*%w+$")[0] !== undefined) {
    reader.fail("anchors and aliases are not read; put the value in quotes");
  }
  const rest = more.map(withoutComment).filter((line) => line !== "");
  if (rest.some((line) => `${line} `.includes(": ")))
    reader.fail("a colon and a space are missing, or the next key is indented too far");
  return plainScalar([first, ...rest].join(" "));
}

function withoutComment(text: string): string {
  const [start] = string.find(` ${text}`, "[ \t]#");
  return start === undefined ? text : string.sub(text, 1, start - 1).trimEnd();
}
