import { byteLength } from "../core/lua";
import { byteOffset, characterIndex, stringIndex, stringLength } from "../string/characters";

/** How many characters are quoted on each side of an unexpected one. */
const CONTEXT = 10;

/** The texts of values that are often parsed by mistake. */
const STRAY_VALUES: Record<string, boolean | undefined> = {
  undefined: true,
  NaN: true,
  Infinity: true,
  "[object Object]": true,
};

export function errorAt(text: string, position: number, problem: string): SyntaxError {
  return new SyntaxError(`${problem} JSON at position ${characterIndex(text, position)}`);
}

function excerptAround(text: string, index: number): string {
  const length = stringLength(text);
  if (length <= 2 * CONTEXT) return `"${text}"`;
  const start = byteOffset(text, math.max(index - CONTEXT, 0));
  const excerpt = string.sub(text, start, byteOffset(text, index + CONTEXT) - 1);
  return `${index >= CONTEXT ? "..." : ""}"${excerpt}"${index < length - CONTEXT ? "..." : ""}`;
}

export function unexpectedToken(text: string, position: number): SyntaxError {
  if (position > byteLength(text)) return new SyntaxError("Unexpected end of JSON input");
  const index = characterIndex(text, position);
  const token = stringIndex(text, index) ?? "";
  if (token === '"') return errorAt(text, position, "Unexpected string in");
  if (token === "-" || tonumber(token) !== undefined) return errorAt(text, position, "Unexpected number in");
  if (STRAY_VALUES[text] === true) return new SyntaxError(`"${text}" is not valid JSON`);
  return new SyntaxError(`Unexpected token '${token}', ${excerptAround(text, index)} is not valid JSON`);
}
