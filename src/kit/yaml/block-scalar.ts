import { endsDocument, indentation, nextLine, sees, take, type Scanner } from "./scanner";

/** Reads a text that `|` or `>` introduces, and stops at the start of the line after it. */
export function readBlockScalar(scanner: Scanner, parent: number): string {
  const header = take(scanner, "^[|>][-+]?[1-9]?");
  const [sign] = string.match(header, "[-+]");
  const chomping = sign ?? take(scanner, "^[-+]");
  if (!sees(scanner, "^[ \t]*\n") && !sees(scanner, "^[ \t]+#")) {
    scanner.fail(`the text after ${header} must start on the next line; or put the value in quotes`);
  }
  nextLine(scanner);
  const stated = tonumber(string.match(header, "%d")[0] ?? "");
  const lines = readLines(scanner, stated === undefined ? detectIndent(scanner, parent) : Math.max(parent, 0) + stated);
  let trailing = 0;
  for (; lines.length > 0 && lines[lines.length - 1] === ""; trailing++) lines.pop();
  const body = header.startsWith("|") ? lines.join("\n") : folded(lines);
  if (chomping === "-") return body;
  return body + (lines.length > 0 ? "\n" : "") + (chomping === "+" ? string.rep("\n", trailing) : "");
}

/** The indentation of the first line that is not empty. */
function detectIndent(scanner: Scanner, parent: number): number {
  const ahead = { ...scanner };
  let widestEmpty = 0;
  for (; sees(ahead, "^ *\n"); nextLine(ahead)) widestEmpty = Math.max(widestEmpty, indentation(ahead));
  const indent = indentation(ahead);
  if (indent <= parent || endsDocument(ahead)) return Math.max(widestEmpty, parent + 1);
  if (widestEmpty > indent) scanner.fail("an empty line has more spaces than the text after it", ahead.at);
  return indent;
}

function readLines(scanner: Scanner, indent: number): string[] {
  const lines: string[] = [];
  while (!endsDocument(scanner) && (indentation(scanner) >= indent || sees(scanner, "^ *\n"))) {
    lines.push(string.sub(take(scanner, "^[^\n]*"), indent + 1));
    nextLine(scanner);
  }
  return lines;
}

/** Joins neighbouring lines with a space, but keeps the breaks around an indented one. */
function folded(lines: string[]): string {
  const parts: string[] = [];
  let empty = 0;
  let wasProse: boolean | undefined;
  for (const line of lines) {
    if (line === "") {
      empty++;
      continue;
    }
    const isProse = string.find(line, "^[ \t]")[0] === undefined;
    if (wasProse === true && isProse) parts.push(empty === 0 ? " " : string.rep("\n", empty), line);
    else parts.push(string.rep("\n", wasProse === undefined ? empty : empty + 1), line);
    [empty, wasProse] = [0, isProse];
  }
  return parts.join("");
}
