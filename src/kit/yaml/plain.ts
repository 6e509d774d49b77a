import { endsDocument, indentation, nextLine, peek, sees, take, type Scanner } from "./scanner";

/** Where the unquoted text that starts at `from` stops on its line: at a comment, a `: ` or, in brackets, a comma. */
export function plainEnd(text: string, from: number, inFlow: boolean): number {
  for (let at = from; ; at++) {
    at = string.find(text, inFlow ? "[][\n:#,{}]" : "[\n:#]", at)[0] ?? string.len(text) + 1;
    const isText =
      string.find(text, inFlow ? "^:[^][ \t\n,{}]" : "^:[^ \t\n]", at)[0] !== undefined ||
      (at > from && string.find(text, "^[^ \t]#", at - 1)[0] !== undefined);
    if (!isText) return at;
  }
}

/** Reads an unquoted text. It goes on over the lines that are indented more than `parent`. */
export function readPlain(scanner: Scanner, parent: number, inFlow: boolean): string {
  if (sees(scanner, "^[]},%%@`|>]") || sees(scanner, inFlow ? "^[-?][][ \t\n,{}]" : "^[-?][ \t\n]")) {
    scanner.fail(`a value cannot start with ${peek(scanner)}; put it in quotes`);
  }
  const parts = [readLine(scanner, inFlow)];
  while (peek(scanner) === "\n") {
    const { at, lineStart } = scanner;
    const separator = foldLines(scanner);
    const line = endsDocument(scanner) || indentation(scanner) <= parent ? "" : readLine(scanner, inFlow);
    if (line === "") {
      [scanner.at, scanner.lineStart] = [at, lineStart];
      break;
    }
    parts.push(separator, line);
  }
  return parts.join("");
}

function readLine(scanner: Scanner, inFlow: boolean): string {
  const start = scanner.at;
  scanner.at = plainEnd(scanner.text, start, inFlow);
  return trimBlanks(string.sub(scanner.text, start, scanner.at - 1));
}

/** Without the spaces and tabs at its end. YAML takes no other character for a space. */
export function trimBlanks(text: string): string {
  return string.match(text, "^.*[^ \t]")[0] ?? "";
}

/** Moves from a line's end to the next text, and gives what the break stands for: a space, or the empty lines. */
export function foldLines(scanner: Scanner): string {
  let breaks = 0;
  for (; peek(scanner) === "\n"; breaks++) {
    nextLine(scanner);
    take(scanner, "^[ \t]*");
  }
  return breaks === 1 ? " " : string.rep("\n", breaks - 1);
}
