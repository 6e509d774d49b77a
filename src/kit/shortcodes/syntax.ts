export interface Argument {
  readonly key?: string;
  readonly value: string | Shortcode;
}

/** A shortcode in a text. `first` and `last` are bytes, as Lua's string functions count them. */
export interface Shortcode {
  readonly first: number;
  readonly last: number;
  readonly source: string;
  /** Undefined for an escaped shortcode. */
  readonly name?: string;
  readonly args: readonly Argument[];
}

interface Scan {
  readonly text: string;
  /** Where reading arguments has already failed. Never trying there again keeps the time linear. */
  readonly deadEnds: LuaSet<number>;
  /** The ends of escapes that the rest of the text is known to lack. */
  readonly absent: LuaSet<string>;
}

const MAX_NESTING = 16;
const BARE_KEY = "^[^ \t\r\n:/?=\"'{}>]+";
const QUOTED_KEYS: Record<string, string | undefined> = { '"': '^"[^"]*"', "'": "^'[^']*'" };

/** Finds the outermost shortcodes, by Quarto's grammar. What is malformed is just text. */
export function findShortcodes(text: string): Shortcode[] {
  const scan: Scan = { text, deadEnds: new LuaSet(), absent: new LuaSet() };
  const found: Shortcode[] = [];
  let open: number | undefined = string.find(text, "{{<", 1, true)[0];
  while (open !== undefined) {
    const shortcode: Shortcode | undefined = readEscape(scan, open) ?? readShortcode(scan, open, 1);
    if (shortcode !== undefined) found.push(shortcode);
    open = string.find(text, "{{<", (shortcode?.last ?? open) + 1, true)[0];
  }
  return found;
}

/** The text that an escaped shortcode stands for. */
export function unescaped(source: string): string {
  return hasAt(source, 1, "{{{") ? string.sub(source, 2, -2) : `{{<${string.sub(source, 6, -6)}>}}`;
}

/** The spelling of a text that gives that text when its shortcodes are expanded. */
export function escaped(text: string): string {
  const parts: string[] = [];
  let position = 1;
  for (const { first, last, source } of findShortcodes(text)) {
    parts.push(`${string.sub(text, position, first - 1)}{${source}}`);
    position = last + 1;
  }
  return table.concat(parts) + string.sub(text, position);
}

/** Takes the quotes off an argument. As in Quarto, a backslash between them escapes only a backslash. */
export function unquoted(word: string): string {
  const [quote, inner] = string.match(word, "^([\"'])(.*)%1$");
  return quote === undefined ? word : string.gsub(inner, "\\\\", "\\")[0];
}

function readEscape(scan: Scan, open: number): Shortcode | undefined {
  const { text } = scan;
  const isBraced = open > 1 && hasAt(text, open - 1, "{");
  if (!isBraced && !hasAt(text, open + 3, "/*")) return undefined;
  const closer = isBraced ? ">}}}" : "*/>}}";
  if (scan.absent.has(closer)) return undefined;
  const last: number | undefined = string.find(text, closer, isBraced ? open + 3 : open + 5, true)[1];
  if (last === undefined) {
    scan.absent.add(closer);
    return undefined;
  }
  const first = isBraced ? open - 1 : open;
  return { first, last, source: string.sub(text, first, last), args: [] };
}

function readShortcode(scan: Scan, first: number, depth: number): Shortcode | undefined {
  const { text } = scan;
  const [name, afterName] = readWord(text, skipSpace(text, first + 3));
  if (name === undefined || depth > MAX_NESTING) return undefined;
  const args: Argument[] = [];
  const starts: number[] = [];
  let position = skipSpace(text, afterName);
  while (!hasAt(text, position, ">}}")) {
    const [key, valueStart] = readKey(text, position);
    starts.push(valueStart);
    const [value, next] = readValue(scan, valueStart, depth);
    if (value === undefined) {
      for (const start of starts) scan.deadEnds.add(start);
      return undefined;
    }
    args.push({ key, value });
    position = skipSpace(text, next);
  }
  return { first, last: position + 2, source: string.sub(text, first, position + 2), name, args };
}

type Read<Value> = LuaMultiReturn<[value: Value | undefined, next: number]>;

/** Outside quotes a key has no `:`, `/` or `?`, so that a URL with a query stays one argument. */
function readKey(text: string, start: number): Read<string> {
  const [, end] = string.find(text, QUOTED_KEYS[string.sub(text, start, start)] ?? BARE_KEY, start);
  const last = end === undefined ? undefined : string.find(text, "^[ \t\r\n]*=[ \t\r\n]*[^ \t\r\n}>]", end + 1)[1];
  return last === undefined ? $multi(undefined, start) : $multi(unquoted(string.sub(text, start, end)), last);
}

function readValue(scan: Scan, start: number, depth: number): Read<string | Shortcode> {
  if (scan.deadEnds.has(start)) return $multi(undefined, start);
  if (!hasAt(scan.text, start, "{{<")) return readWord(scan.text, start);
  const nested = readShortcode(scan, start, depth + 1);
  return $multi(nested, nested === undefined ? start : nested.last + 1);
}

function readWord(text: string, start: number): Read<string> {
  const initial = string.sub(text, start, start);
  if (initial === "" || initial === "}" || initial === ">") return $multi(undefined, start);
  if (initial === '"' || initial === "'") {
    const [close] = string.find(text, initial, start + 1, true);
    if (close === undefined) return $multi(undefined, start);
    return $multi(unquoted(string.sub(text, start, close)), close + 1);
  }
  let end: number | undefined = string.find(text, "[ \t\r\n>{]", start)[0];
  while (end !== undefined && !hasAt(text, end, "{{<")) {
    if (hasAt(text, end, ">}}") || skipSpace(text, end) > end) return $multi(string.sub(text, start, end - 1), end);
    end = string.find(text, "[ \t\r\n>{]", end + 1)[0];
  }
  return $multi(undefined, start);
}

function skipSpace(text: string, position: number): number {
  return (string.find(text, "^[ \t\r\n]+", position)[1] ?? position - 1) + 1;
}

function hasAt(text: string, position: number, expected: string): boolean {
  return string.sub(text, position, position + string.len(expected) - 1) === expected;
}
