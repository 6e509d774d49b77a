import { numberToText } from "../number/text";
import { byteOffset, stringLength } from "../string/characters";
import type { Hint } from "./hints";
import { moreText, showScalar } from "./scalars";
import { LINE_WIDTH, unitCount } from "./width";

const MOST_CHARACTERS = 10000;
/** A string no longer than this stays on one line at any depth. */
const ALWAYS_FITS = 16;

const NAMED_ESCAPES: Record<string, string | undefined> = {
  "\\": "\\\\",
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\f": "\\f",
  "\r": "\\r",
};

function escapeCharacter(character: string): string {
  // The last byte of U+0080 to U+009F is also its code point.
  return NAMED_ESCAPES[character] ?? string.format("\\x%02X", string.byte(string.sub(character, -1)));
}

export function holdsText(text: string, part: string): boolean {
  return string.find(text, part, 1, true)[0] !== undefined;
}

/** A string literal, in the first kind of quotes that needs no escape. */
export function inQuotes(text: string): string {
  let [body] = string.gsub(text, "[\0-\x1f\x7f\\]", escapeCharacter);
  [body] = string.gsub(body, string.format("%c[%c-%c]", 0xc2, 0x80, 0x9f), escapeCharacter);
  if (!holdsText(text, "'")) return `'${body}'`;
  if (!holdsText(text, '"')) return `"${body}"`;
  if (!holdsText(text, "`") && !holdsText(text, "${")) return "`" + body + "`";
  return `'${string.gsub(body, "'", "\\'")[0]}'`;
}

function escapeForJson(character: string): string {
  return character === '"' ? '\\"' : (NAMED_ESCAPES[character] ?? string.format("\\u%04x", string.byte(character)));
}

/** `%j` of a scalar. Any text that is not a literal may hold `%j`, and `JSON.stringify` would double what such a call links. */
export function showScalarAsJson(value: unknown, hint?: Hint): string {
  if (typeof value === "string") return `"${string.gsub(value, '[\0-\x1f"\\]', escapeForJson)[0]}"`;
  if (typeof value !== "number") return showScalar(value, hint);
  return value - value === 0 ? numberToText(value) : "null";
}

/** A scalar as it stands inside an object. A string that is too long for its line gets a literal for each of its lines. */
export function showLiteral(value: unknown, hint?: Hint, indent = 0): string {
  if (typeof value !== "string") return showScalar(value, hint);
  const excess = stringLength(value) - MOST_CHARACTERS;
  const text = excess > 0 ? string.sub(value, 1, byteOffset(value, MOST_CHARACTERS) - 1) : value;
  const ending = excess > 0 ? moreText(excess, "character") : "";
  if (unitCount(text) <= math.max(ALWAYS_FITS, LINE_WIDTH - indent - 4)) return inQuotes(text) + ending;
  const literals: string[] = [];
  for (const [line] of string.gmatch(text, "[^\n]*\n?")) if (line !== "") table.insert(literals, inQuotes(line));
  return table.concat(literals, ` +\n${string.rep(" ", indent + 2)}`) + ending;
}
