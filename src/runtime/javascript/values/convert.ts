import { byteLength, type Table } from "../../core/lua";
import { stringToNumber } from "../../number/parse";
import { numberToText } from "../../number/text";
import { describe, throwTypeError } from "./errors";
import { toPrimitiveSymbol } from "./symbols";
import { bigIntMeta, isBigInt, isCallable, isNullish, isObject, isSymbol, NULL } from "./types";
import type { JsFunction, JsObject, Key, Value } from "./types";

export function toPrimitive(value: Value, hint: "default" | "number" | "string"): Value {
  if (!isObject(value)) return value;
  const convert = value[toPrimitiveSymbol];
  if (isNullish(convert)) return ordinaryToPrimitive(value, hint);
  const result = (convert as JsFunction)(value, hint);
  return isObject(result) ? throwTypeError("Cannot convert object to primitive value") : result;
}

export function ordinaryToPrimitive(object: JsObject, hint: string): Value {
  for (const turn of $range(1, 2)) {
    const method = object[((hint === "string") === (turn === 1) ? "toString" : "valueOf") as Key];
    const result = isCallable(method) ? method(object) : object;
    if (!isObject(result)) return result;
  }
  return throwTypeError("Cannot convert object to primitive value");
}

export function toNumber(value: Value): number {
  const kind = type(value);
  if (kind === "number") return value as number;
  if (kind === "string") return stringToNumber(value as string);
  if (value === undefined) return NaN;
  if (value === true) return 1;
  if (value === false || value === NULL) return 0;
  if (isObject(value)) return toNumber(toPrimitive(value, "number"));
  return throwTypeError(`Cannot convert a ${isSymbol(value) ? "Symbol" : "BigInt"} value to a number`);
}

/** A number or a BigInt. */
export function toNumeric(value: Value): Value {
  const primitive = toPrimitive(value, "number");
  return isBigInt(primitive) ? primitive : toNumber(primitive);
}

/** A Lua integer, or a float if it is infinite or too large for one. */
export function toInteger(value: Value): number {
  const number = type(value) === "number" ? (value as number) : toNumber(value);
  if (number !== number) return 0;
  return number >= 0 ? math.floor(number) : math.ceil(number);
}

export function toLength(value: Value): number {
  const length = toInteger(value);
  return length <= 0 ? 0 : length > 2 ** 53 - 1 ? 0xfffffffffffff * 2 + 1 : length;
}

/** JavaScript's ToString. */
export function toText(value: Value): string {
  const kind = type(value);
  if (kind === "string") return value as string;
  if (kind === "number") {
    const integer = math.tointeger(value as number);
    const isShort = integer !== undefined && integer < 1e15 && integer > -1e15;
    return isShort ? tostring(integer) : numberToText((value as number) / 1);
  }
  if (value === undefined) return "undefined";
  if (value === NULL) return "null";
  if (kind === "boolean") return value === true ? "true" : "false";
  if (isObject(value)) return toText(toPrimitive(value, "string"));
  if (isSymbol(value)) throwTypeError("Cannot convert a Symbol value to a string");
  return (bigIntMeta.toText as (value: Value) => string)(value);
}

const lastIndex = 4294967294;

/** The key that each of the latest short strings stands for. */
export let knownKeys = new LuaTable<object, Key | undefined>();
let knownCount = 0;

function keyOfText(text: string): Key {
  if (byteLength(text) > 40) return text;
  const isIndex = text === "0" || (string.find(text, "^[1-9]%d*$")[0] !== undefined && tonumber(text)! <= lastIndex);
  const key = isIndex ? tonumber(text)! : text;
  knownCount++;
  if (knownCount % 4096 === 0) knownKeys = new LuaTable();
  knownKeys.set(text as unknown as object, key);
  return key;
}

export function toKey(value: Value): Key {
  const known = knownKeys.get(value as object);
  if (known !== undefined) return known;
  const kind = type(value);
  if (kind === "string") return keyOfText(value as string);
  if (kind === "number") {
    const index = math.tointeger(value as number);
    return index !== undefined && index >= 0 && index <= lastIndex ? index : toText(value);
  }
  if (isSymbol(value)) return value as symbol;
  return toKey(isObject(value) ? toPrimitive(value, "string") : toText(value));
}

/** A key as a program sees it: a string or a symbol. */
export function keyToValue(key: Key): Value {
  return type(key) === "number" ? tostring(key) : key;
}

export function toFunction(value: Value): JsFunction {
  return isCallable(value) ? value : throwTypeError(`${describe(value)} is not a function`);
}

/** The length of an array or of what is like one. */
export function lengthOfArrayLike(object: Table): number {
  return toLength(object.length);
}
