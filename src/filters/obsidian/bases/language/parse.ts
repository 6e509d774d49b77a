import { FilterError } from "tsfilter";
import { fail, take, takeName, takeNumber, takePattern, takeString, type Cursor } from "./tokens";
import type { Value } from "./values";

export type Expression =
  | { kind: "value"; value: Value }
  | { kind: "name"; name: string }
  | { kind: "list"; items: Expression[] }
  | { kind: "object"; entries: [string, Expression][] }
  | { kind: "member"; owner: Expression; key: Expression }
  /** A function if it has no owner, and a method if it has one. */
  | { kind: "call"; owner: Expression | undefined; name: string; args: Expression[] }
  | { kind: "operator"; name: string; left: Expression; right: Expression };

interface Parser extends Cursor {
  parts: number;
}

/** From the loosest to the tightest. */
const OPERATORS = [["||"], ["&&"], ["==", "!="], ["<=", ">=", "<", ">"], ["+", "-"], ["*", "/", "%"]];
/** Keeps the tree shallow enough to walk by recursion. */
const MAX_PARTS = 500;

/** Parses a filter's statement or a formula. */
export function parseExpression(text: string): Expression {
  const parser = { rest: text, parts: 0 };
  const expression = readLevel(parser, 0);
  return parser.rest.trim() === "" ? expression : fail(parser, "an operator");
}

function readLevel(parser: Parser, level: number): Expression {
  if (level === OPERATORS.length) return readOperand(parser);
  let left = readLevel(parser, level + 1);
  for (;;) {
    const name = OPERATORS[level].find((operator) => take(parser, operator));
    if (name === undefined) return left;
    left = { kind: "operator", name, left, right: readLevel(parser, level + 1) };
  }
}

function count(parser: Parser): void {
  if (++parser.parts > MAX_PARTS) throw new FilterError(`it has more than ${MAX_PARTS} parts`);
}

function readOperand(parser: Parser): Expression {
  count(parser);
  if (take(parser, "!")) return { kind: "call", owner: undefined, name: "not", args: [readOperand(parser)] };
  if (take(parser, "-"))
    return { kind: "operator", name: "*", left: readOperand(parser), right: { kind: "value", value: -1 } };
  for (let owner = readPrimary(parser); ; count(parser)) {
    if (take(parser, "[")) {
      owner = { kind: "member", owner, key: readLevel(parser, 0) };
      if (!take(parser, "]")) fail(parser, '"]"');
    } else if (take(parser, ".")) {
      const name = takeName(parser) ?? fail(parser, "a name");
      owner = take(parser, "(")
        ? readCall(parser, owner, name)
        : { kind: "member", owner, key: { kind: "value", value: name } };
    } else return owner;
  }
}

function readCall(parser: Parser, owner: Expression | undefined, name: string): Expression {
  return { kind: "call", owner, name, args: readItems(parser, ")", () => readLevel(parser, 0)) };
}

function readItems<T>(parser: Parser, closer: string, readItem: () => T): T[] {
  const items: T[] = [];
  while (!take(parser, closer)) {
    if (items.length > 0 && !take(parser, ",")) fail(parser, `"${closer}"`);
    items.push(readItem());
  }
  return items;
}

function readEntry(parser: Parser): [string, Expression] {
  const key = takeString(parser) ?? takeName(parser) ?? fail(parser, "a key");
  return take(parser, ":") ? [key, readLevel(parser, 0)] : fail(parser, '":"');
}

function readPrimary(parser: Parser): Expression {
  if (take(parser, "[")) return { kind: "list", items: readItems(parser, "]", () => readLevel(parser, 0)) };
  if (take(parser, "{")) return { kind: "object", entries: readItems(parser, "}", () => readEntry(parser)) };
  if (take(parser, "(")) {
    const inner = readLevel(parser, 0);
    return take(parser, ")") ? inner : fail(parser, '")"');
  }
  const value = takeString(parser) ?? takeNumber(parser) ?? takePattern(parser);
  if (value !== undefined) return { kind: "value", value };
  const name = takeName(parser) ?? fail(parser, "a value");
  if (name === "true" || name === "false") return { kind: "value", value: name === "true" };
  if (name === "null") return { kind: "value", value: undefined };
  return take(parser, "(") ? readCall(parser, undefined, name) : { kind: "name", name };
}
