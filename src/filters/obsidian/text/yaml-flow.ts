/** Numbers and dates stay the text that was typed. A null is undefined, and is left out of lists. */
export type Yaml = string | boolean | undefined | Yaml[] | Map<string, Yaml>;

export const MAX_YAML_DEPTH = 64;

/** A place in a text, counted in bytes from 1. */
export interface Cursor {
  text: string;
  at: number;
  fail: (problem: string) => never;
}

export function plainScalar(text: string): Yaml {
  const lower = string.lower(text);
  if (text === "" || text === "~" || lower === "null") return undefined;
  return lower === "true" || lower === "false" ? lower === "true" : text;
}

/** Reads a value in quotes, brackets or braces, which only a comment may follow. */
export function parseFlow(cursor: Cursor): Yaml {
  const value = readValue(cursor, 0);
  if (peek(cursor) !== "") cursor.fail("there is more text after a closing quote or bracket");
  return value;
}

/** Skips space and comments, and gives the next character. */
function peek(cursor: Cursor): string {
  for (;;) {
    cursor.at = string.find(cursor.text, "[^ \t\n]", cursor.at)[0] ?? string.len(cursor.text) + 1;
    const next = string.sub(cursor.text, cursor.at, cursor.at);
    if (next !== "#") return next;
    cursor.at = string.find(cursor.text, "\n", cursor.at, true)[0] ?? string.len(cursor.text) + 1;
  }
}

function readValue(cursor: Cursor, depth: number): Yaml {
  if (depth > MAX_YAML_DEPTH) cursor.fail(`it is nested more than ${MAX_YAML_DEPTH} levels deep`);
  const first = peek(cursor);
  if (first === '"' || first === "'") return readQuoted(cursor);
  if (first === "[") {
    const items: Yaml[] = [];
    readEntries(cursor, "]", () => {
      const item = readValue(cursor, depth + 1);
      if (item !== undefined) items.push(item);
    });
    return items;
  }
  if (first !== "{") return plainScalar(readPlain(cursor));
  const entries = new Map<string, Yaml>();
  readEntries(cursor, "}", () => {
    const key = readValue(cursor, depth + 1);
    if (typeof key === "object") cursor.fail("a key must be text");
    const hasValue = peek(cursor) === ":";
    if (hasValue) cursor.at++;
    entries.set(String(key), hasValue ? readValue(cursor, depth + 1) : undefined);
  });
  return entries;
}

function readEntries(cursor: Cursor, closer: string, readEntry: () => void): void {
  cursor.at++;
  while (peek(cursor) !== closer) {
    readEntry();
    if (peek(cursor) === ",") cursor.at++;
    else if (peek(cursor) !== closer) cursor.fail(`a comma or "${closer}" is missing`);
  }
  cursor.at++;
}

function readPlain(cursor: Cursor): string {
  const { text, at: start } = cursor;
  for (;;) {
    const stop = string.find(text, "[],[{}:#]", cursor.at)[0] ?? string.len(text) + 1;
    const isWithinWord =
      string.find(text, "^:[^] \n,}]", stop)[0] !== undefined ||
      string.find(text, "^[^ \n]#", stop - 1)[0] !== undefined;
    cursor.at = isWithinWord ? stop + 1 : stop;
    if (!isWithinWord) return string.gsub(string.sub(text, start, stop - 1).trim(), "\n", " ")[0];
  }
}

const ESCAPES: Record<string, string | undefined> = { n: "\n", t: "\t", r: "\r", "\n": "", _: "\u00a0" };
const HEX_DIGITS: Record<string, number | undefined> = { x: 2, u: 4, U: 8 };

export function readQuoted(cursor: Cursor): string {
  const { text } = cursor;
  const quote = string.sub(text, cursor.at, cursor.at);
  const parts: string[] = [];
  cursor.at++;
  for (;;) {
    const [stop] = string.find(text, quote === "'" ? "'" : '["\\]', cursor.at);
    if (stop === undefined) return cursor.fail("a quote is not closed");
    parts.push(string.gsub(string.sub(text, cursor.at, stop - 1), "\n", " ")[0]);
    const mark = string.sub(text, stop, stop + 1);
    cursor.at = stop + 2;
    if (mark === "''") parts.push("'");
    else if (mark.startsWith("\\")) parts.push(readEscape(cursor, string.sub(mark, 2)));
    else break;
  }
  cursor.at--;
  return parts.join("");
}

function readEscape(cursor: Cursor, letter: string): string {
  const count = HEX_DIGITS[letter];
  if (count === undefined) return ESCAPES[letter] ?? letter;
  const [digits] = string.match(cursor.text, `^${"%x".repeat(count)}`, cursor.at);
  const code = digits === undefined ? undefined : tonumber(digits, 16);
  if (code === undefined || code > 0x10ffff) return cursor.fail(`\\${letter} needs ${count} hexadecimal digits`);
  cursor.at += count;
  const [low] = string.match(cursor.text, "^\\u([dD][c-fC-F]%x%x)", cursor.at);
  if (code < 0xd800 || code > 0xdfff) return utf8.char(code);
  if (low === undefined || code > 0xdbff) return "\ufffd";
  cursor.at += 6;
  return utf8.char(0x10000 + (code - 0xd800) * 0x400 + ((tonumber(low, 16) ?? 0) - 0xdc00));
}
