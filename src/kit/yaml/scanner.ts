/** A place in a YAML text. Positions count bytes from 1. */
export interface Scanner {
  readonly text: string;
  at: number;
  /** Where the line that holds `at` begins. */
  lineStart: number;
  depth: number;
  anchors: Map<string, unknown>;
  readonly mapAsMap: boolean;
  /** Throws an error for the line that holds `at`, by default the current one. */
  readonly fail: (problem: string, at?: number) => never;
}

const MAX_DEPTH = 64;

export function peek({ text, at }: Scanner): string {
  return string.sub(text, at, at);
}

/** Whether a Lua pattern that starts with `^` matches here. */
export function sees({ text, at }: Scanner, pattern: string): boolean {
  return string.find(text, pattern, at)[0] !== undefined;
}

/** Consumes what a Lua pattern that starts with `^` matches here. */
export function take(scanner: Scanner, pattern: string): string {
  const [found = ""] = string.match(scanner.text, pattern, scanner.at);
  scanner.at += string.len(found);
  return found;
}

export function nextLine(scanner: Scanner): void {
  take(scanner, "^[^\n]*\n?");
  scanner.lineStart = scanner.at;
}

/** Skips space, line ends and comments. */
export function skipSpace(scanner: Scanner): void {
  for (;;) {
    take(scanner, "^[ \t]*");
    const next = peek(scanner);
    if (next !== "\n" && next !== "#") return;
    const isAttached = scanner.at > scanner.lineStart && !string.find(scanner.text, "^[ \t]", scanner.at - 1)[0];
    if (next === "#" && isAttached) scanner.fail("a comment needs a space before its #");
    nextLine(scanner);
  }
}

/** The number of spaces that open the current line. */
export function indentation({ text, lineStart }: Scanner): number {
  return string.find(text, "^ *", lineStart)[1]! - lineStart + 1;
}

export function startsLine({ text, at, lineStart }: Scanner): boolean {
  return string.find(text, "^[ \t]*", lineStart)[1]! + 1 === at;
}

/** Whether the text ends here, or a line of `---` or `...` begins. */
export function endsDocument(scanner: Scanner): boolean {
  if (peek(scanner) === "") return true;
  return scanner.at === scanner.lineStart && (sees(scanner, "^%-%-%-[ \t\n]") || sees(scanner, "^%.%.%.[ \t\n]"));
}

/** Reads a collection. The limit keeps a hostile text from using up the stack. */
export function nested<T>(scanner: Scanner, read: () => T): T {
  if (++scanner.depth > MAX_DEPTH) scanner.fail(`it is nested more than ${MAX_DEPTH} levels deep`);
  const value = read();
  scanner.depth--;
  return value;
}
