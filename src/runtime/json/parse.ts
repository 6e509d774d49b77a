import { setLength } from "../array/length";
import { toText } from "../core/convert";
import type { Table } from "../core/lua";
import { tagObject, setOptional } from "../object/empty-keys";
import { readNumber, readString, skipWord } from "./scalars";
import { errorAt, unexpectedToken } from "./syntax-error";

/** A value and the byte position after it. */
type Reading = LuaMultiReturn<[unknown, number]>;

/** An array or an object whose end has not been read yet. */
interface Container {
  content: unknown[] | Record<string, unknown>;
  /** Where the next value goes: an index in an array, a key in an object. */
  place: number | string;
  hasNull: boolean;
  outer?: Container;
}

/** The next character that is not white space ("" at the end), and its position. */
export function nextToken(text: string, position: number): LuaMultiReturn<[string, number]> {
  const [, last, token] = string.find(text, "^[ \t\n\r]*(.?)", position);
  return $multi(token as string, token === "" ? last! + 1 : last!);
}

/** Records that the missing elements of an array are null, so that they print as such. */
export function recordNulls(array: unknown[]): void {
  (getmetatable(array) as Table)["#holdsNull"] = true;
}

export function readScalar(text: string, token: string, position: number): Reading {
  if (token === '"') return readString(text, position);
  if (token === "t") return $multi(true, skipWord(text, position, "true"));
  if (token === "f") return $multi(false, skipWord(text, position, "false"));
  if (token === "n") return $multi(undefined, skipWord(text, position, "null"));
  if (token === "-" || tonumber(token) !== undefined) return readNumber(text, position);
  throw unexpectedToken(text, position);
}

/** A property's name, and the position after its colon. */
export function readKey(text: string, start: number, isFirst: boolean): LuaMultiReturn<[string, number]> {
  const [opening, quote] = nextToken(text, start);
  if (opening !== '"') {
    throw errorAt(
      text,
      quote,
      isFirst ? "Expected property name or '}' in" : "Expected double-quoted property name in",
    );
  }
  const [key, afterKey] = readString(text, quote);
  const [token, colon] = nextToken(text, afterKey);
  if (token === ":") return $multi(key, colon + 1);
  throw isFirst ? errorAt(text, colon, "Expected ':' after property name in") : unexpectedToken(text, colon);
}

/** Stores a value and reads what follows it. Gives whether that is the container's end, and the position after it. */
function addValue(
  text: string,
  start: number,
  container: Container,
  value: unknown,
): LuaMultiReturn<[boolean, number]> {
  const { content, place } = container;
  const [token, position] = nextToken(text, start);
  if (typeof place === "number") {
    (content as unknown[])[place] = value;
    container.place = place + 1;
    if (value === undefined) container.hasNull = true;
    if (token === ",") return $multi(false, position + 1);
    if (token !== "]") throw errorAt(text, position, "Expected ',' or ']' after array element in");
    if (container.hasNull) recordNulls(setLength(content as unknown[], place + 1));
    return $multi(true, position + 1);
  }
  if (value === undefined) setOptional(content, place, undefined, true);
  else (content as Record<string, unknown>)[place] = value;
  if (token === "}") return $multi(true, position + 1);
  if (token !== ",") throw errorAt(text, position, "Expected ',' or '}' after property value in");
  const [key, next] = readKey(text, position + 1, false);
  container.place = key;
  return $multi(false, next);
}

/** Keeps its own stack of containers, so that nesting has no limit. */
function readValue(text: string): Reading {
  let open: Container | undefined;
  let position = 1;
  while (true) {
    const [token, start] = nextToken(text, position);
    let value: unknown;
    let isComplete = true;
    if (token === "[" || token === "{") {
      const content = token === "[" ? [] : tagObject({});
      const [inner, innerStart] = nextToken(text, start + 1);
      isComplete = inner === (token === "[" ? "]" : "}");
      value = content;
      position = isComplete ? innerStart + 1 : innerStart;
      if (!isComplete) {
        let place: number | string = 0;
        if (token === "{") [place, position] = readKey(text, position, true);
        open = { content, place, hasNull: false, outer: open };
      }
    } else {
      [value, position] = readScalar(text, token, start);
    }
    while (isComplete) {
      if (open === undefined) return $multi(value, position);
      [isComplete, position] = addValue(text, position, open, value);
      value = open.content;
      if (isComplete) open = open.outer;
    }
  }
}

/** @builtin JSON.parse(string,undefined) */
export function jsonParse(source: unknown): unknown {
  const text = toText(source);
  const [value, next] = readValue(text);
  const [token, position] = nextToken(text, next);
  if (token !== "") throw errorAt(text, position, "Unexpected non-whitespace character after");
  return value;
}
