import { setLength } from "../array/length";
import { toText } from "../core/convert";
import { markObject, setOptional } from "../object/empty-keys";
import { readNumber, readString, skipWord } from "./scalars";
import { errorAt, unexpectedToken } from "./syntax-error";

/** A value and the byte position after it. */
type Reading = LuaMultiReturn<[unknown, number]>;

/** Far below the depth at which Lua's stack runs out, and above any at which Node can write the value back. */
const MAX_DEPTH = 20000;

/** The next character that is not white space ("" at the end), and its position. */
function nextToken(text: string, position: number): LuaMultiReturn<[string, number]> {
  const [, last, token] = string.find(text, "^[ \t\n\r]*(.?)", position);
  return $multi(token as string, token === "" ? last! + 1 : last!);
}

function readArray(text: string, bracket: number, depth: number): Reading {
  const array: unknown[] = [];
  let [token, position] = nextToken(text, bracket + 1);
  if (token === "]") return $multi(array, position + 1);
  let length = 0;
  let hasNull = false;
  while (true) {
    const [item, next] = readValue(text, position, depth);
    array[length] = item;
    length++;
    if (item === undefined) hasNull = true;
    [token, position] = nextToken(text, next);
    if (token === "]") break;
    if (token !== ",") throw errorAt(text, position, "Expected ',' or ']' after array element in");
    position++;
  }
  if (hasNull) setLength(array, length);
  return $multi(array, position + 1);
}

function readObject(text: string, brace: number, depth: number): Reading {
  const object: Record<string, unknown> = markObject({});
  let [token, position] = nextToken(text, brace + 1);
  if (token === "}") return $multi(object, position + 1);
  if (token !== '"') throw errorAt(text, position, "Expected property name or '}' in");
  while (true) {
    const [key, afterKey] = readString(text, position);
    [token, position] = nextToken(text, afterKey);
    if (token !== ":") throw errorAt(text, position, "Expected ':' after property name in");
    const [value, next] = readValue(text, position + 1, depth);
    object[key] = value;
    if (value === undefined) setOptional(object, key, undefined, true);
    [token, position] = nextToken(text, next);
    if (token === "}") return $multi(object, position + 1);
    if (token !== ",") throw errorAt(text, position, "Expected ',' or '}' after property value in");
    [token, position] = nextToken(text, position + 1);
    if (token !== '"') throw errorAt(text, position, "Expected double-quoted property name in");
  }
}

function readValue(text: string, start: number, depth: number): Reading {
  if (depth > MAX_DEPTH) throw new RangeError(`JSON is nested more than ${MAX_DEPTH} levels deep`);
  const [token, position] = nextToken(text, start);
  if (token === '"') return readString(text, position);
  if (token === "{") return readObject(text, position, depth + 1);
  if (token === "[") return readArray(text, position, depth + 1);
  if (token === "t") return $multi(true, skipWord(text, position, "true"));
  if (token === "f") return $multi(false, skipWord(text, position, "false"));
  if (token === "n") return $multi(undefined, skipWord(text, position, "null"));
  if (token === "-" || tonumber(token) !== undefined) return readNumber(text, position);
  throw unexpectedToken(text, position);
}

/** @builtin JSON.parse(string,undefined) */
export function jsonParse(source: unknown): unknown {
  const text = toText(source);
  const [value, next] = readValue(text, 1, 0);
  const [token, position] = nextToken(text, next);
  if (token !== "") throw errorAt(text, position, "Unexpected non-whitespace character after");
  return value;
}
