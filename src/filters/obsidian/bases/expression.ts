import { FilterError } from "tsfilter";

export type Expression =
  | { kind: "value"; value: string | boolean | undefined }
  /** A name with its fields: `status`, `file.name`, `note["due date"]`. */
  | { kind: "name"; path: string[] }
  /** A call or an operator. A method's name is the whole path to it, or "." and its own if it follows no name. */
  | { kind: "apply"; name: string; args: Expression[] };

interface Parser {
  text: string;
  /** In bytes from 1. */
  at: number;
  operations: number;
}

/** From the loosest to the tightest. */
const OPERATORS = [["||"], ["&&"], ["==", "!="], ["<=", ">=", "<", ">"], ["+", "-"], ["*", "/", "%"]];
/** Keeps the tree shallow enough to walk by recursion. */
const MAX_OPERATIONS = 500;
const NO_BREAK_SPACE = "\u00a0";

/** Parses one statement of a base's filter. Numbers stay text, as they do in properties. */
export function parseExpression(text: string): Expression {
  const parser = { text, at: 1, operations: 0 };
  const expression = readLevel(parser, 0);
  if (match(parser, "()$") === undefined) fail(parser, "an operator");
  return expression;
}

function fail(parser: Parser, expected: string): never {
  const rest = string.sub(parser.text, parser.at).trim();
  throw new FilterError(`${expected} was expected ${rest === "" ? "at the end" : `before ${rest.slice(0, 20)}`}`);
}

function skipSpace(parser: Parser): void {
  for (;;) {
    parser.at = string.find(parser.text, "[^ \t\n]", parser.at)[0] ?? string.len(parser.text) + 1;
    if (string.sub(parser.text, parser.at, parser.at + 1) !== NO_BREAK_SPACE) return;
    parser.at += 2;
  }
}

function match(parser: Parser, pattern: string): string | undefined {
  skipSpace(parser);
  const [, last, found] = string.find(parser.text, `^${pattern}`, parser.at);
  if (last !== undefined) parser.at = last + 1;
  return found as string | undefined;
}

function take(parser: Parser, symbol: string): boolean {
  return match(parser, `(${string.gsub(symbol, "%p", "%%%0")[0]})`) !== undefined;
}

function readWord(parser: Parser): string | undefined {
  const run = match(parser, "([^%c !-#&-/%%:-@[-^`{-~]+)");
  if (run === undefined) return undefined;
  if (["“", "‘", "„"].some((quote) => run.startsWith(quote))) throw new FilterError("its quotes must be straight");
  const [word] = run.split(NO_BREAK_SPACE);
  parser.at -= string.len(run) - string.len(word);
  return word;
}

function readLevel(parser: Parser, level: number): Expression {
  if (level === OPERATORS.length) return readOperand(parser);
  let left = readLevel(parser, level + 1);
  for (;;) {
    const name = OPERATORS[level].find((operator) => take(parser, operator));
    if (name === undefined) return left;
    left = { kind: "apply", name, args: [left, readLevel(parser, level + 1)] };
  }
}

function count(parser: Parser): void {
  if (++parser.operations > MAX_OPERATIONS) throw new FilterError(`it has more than ${MAX_OPERATIONS} parts`);
}

function readOperand(parser: Parser): Expression {
  count(parser);
  if (take(parser, "!")) return { kind: "apply", name: "!", args: [readOperand(parser)] };
  let operand = readPrimary(parser);
  for (; ; count(parser)) {
    if (take(parser, ".")) operand = withField(operand, readWord(parser) ?? fail(parser, "a name"));
    else if (take(parser, "[")) operand = withIndex(operand, readList(parser, "]"));
    else if (take(parser, "(")) operand = called(operand, readList(parser, ")")) ?? fail(parser, "an operator");
    else return operand;
  }
}

function withField(owner: Expression, field: string): Expression {
  if (owner.kind === "name") return { kind: "name", path: [...owner.path, field] };
  return { kind: "apply", name: `.${field}`, args: [owner] };
}

function withIndex(owner: Expression, indexes: Expression[]): Expression {
  const [index] = indexes;
  if (indexes.length === 1 && index.kind === "value") return withField(owner, String(index.value));
  return { kind: "apply", name: "[ ]", args: [owner, ...indexes] };
}

function called(callee: Expression, args: Expression[]): Expression | undefined {
  if (callee.kind === "name") return { kind: "apply", name: callee.path.join("."), args };
  return callee.kind === "apply" ? { ...callee, args: [...callee.args, ...args] } : undefined;
}

function readList(parser: Parser, closer: string): Expression[] {
  const items: Expression[] = [];
  while (!take(parser, closer)) {
    if (items.length > 0 && !take(parser, ",")) fail(parser, `"${closer}"`);
    items.push(readLevel(parser, 0));
  }
  return items;
}

function readPrimary(parser: Parser): Expression {
  if (take(parser, "[")) return { kind: "apply", name: "[ ]", args: readList(parser, "]") };
  if (take(parser, "(")) {
    const inner = readLevel(parser, 0);
    return take(parser, ")") ? inner : fail(parser, '")"');
  }
  const quote = match(parser, "([\"'])");
  const value =
    quote === undefined ? (match(parser, "(%-?%d+%.%d+)") ?? match(parser, "(%-?%d+)")) : readString(parser, quote);
  if (value !== undefined) return { kind: "value", value };
  if (take(parser, "-")) return { kind: "apply", name: "-", args: [readOperand(parser)] };
  const word = readWord(parser) ?? fail(parser, "a value");
  if (word === "true" || word === "false") return { kind: "value", value: word === "true" };
  return word === "null" ? { kind: "value", value: undefined } : { kind: "name", path: [word] };
}

function readString(parser: Parser, quote: string): string {
  const parts: string[] = [];
  for (;;) {
    const [stop] = string.find(parser.text, `[\\${quote}]`, parser.at);
    if (stop === undefined) throw new FilterError("a quote is not closed");
    parts.push(string.sub(parser.text, parser.at, stop - 1));
    parser.at = stop + 1;
    if (string.sub(parser.text, stop, stop) === quote) return parts.join("");
    parts.push(string.sub(parser.text, parser.at, parser.at));
    parser.at++;
  }
}
