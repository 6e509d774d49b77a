import { foldLines, trimBlanks } from "./plain";
import { endsDocument, indentation, peek, sees, take, type Scanner } from "./scanner";

const ESCAPES = new Map([
  ["0", "\0"],
  ["a", "\x07"],
  ["b", "\b"],
  ["e", "\x1b"],
  ["f", "\f"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["v", "\v"],
  ["N", "\u0085"],
  ["_", "\u00a0"],
  ["L", "\u2028"],
  ["P", "\u2029"],
]);

/** Reads a text in quotes, whose further lines must be indented more than `parent`. */
export function readQuoted(scanner: Scanner, parent: number): string {
  const start = scanner.at;
  const quote = take(scanner, "^.");
  const parts: string[] = [];
  const fold = (): string => {
    const separator = foldLines(scanner);
    if (endsDocument(scanner) || indentation(scanner) <= parent) scanner.fail("a quote is not closed", start);
    return separator;
  };
  for (;;) {
    const run = take(scanner, quote === "'" ? "^[^'\n]*" : '^[^"\\\n]*');
    if (peek(scanner) === "\n") parts.push(trimBlanks(run), fold());
    else if (take(scanner, "^\\%f[\n]") !== "") parts.push(run, string.gsub(fold(), " ", "")[0]);
    else if (peek(scanner) === "\\") parts.push(run, readEscape(scanner));
    else if (quote === "'" && take(scanner, "^''") !== "") parts.push(run, "'");
    else {
      scanner.at++;
      return parts.join("") + run;
    }
  }
}

function readEscape(scanner: Scanner): string {
  const letter = string.sub(take(scanner, "^\\."), 2);
  if (string.find(letter, '^[ \t"/\\]')[0] !== undefined) return letter;
  const count = letter === "x" ? 2 : letter === "u" ? 4 : letter === "U" ? 8 : 0;
  if (count === 0) return ESCAPES.get(letter) ?? scanner.fail("a backslash starts no known escape; write \\\\ for one");
  const code = tonumber(take(scanner, `^${string.rep("%x", count)}`), 16);
  if (code === undefined || code > 0x10ffff) return scanner.fail(`\\${letter} needs ${count} hexadecimal digits`);
  if (code < 0xd800 || code > 0xdfff) return utf8.char(code);
  if (code > 0xdbff || !sees(scanner, "^\\u[dD][c-fC-F]%x%x")) return "\ufffd";
  const low = tonumber(string.sub(take(scanner, "^......"), 3), 16)!;
  return utf8.char(0x10000 + (code - 0xd800) * 0x400 + (low - 0xdc00));
}
