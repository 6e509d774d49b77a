import { stringToNumber } from "../number/parse";
import { numberToText } from "../number/text";
import { functionText } from "./function-fields";
import { invoke } from "./methods";
import { isArray, typeOf } from "./kinds";
import type { Table } from "./lua";
import { refuse } from "./refuse";
import { primitiveText } from "./value-names";

/** What `${value}` gives. A pandoc element gives pandoc's own text for it. */
export function toText(value: unknown): string {
  const kind = type(value);
  if (kind === "string") return value as string;
  if (kind === "number") return numberToText(value as number);
  if (kind === "nil") return "undefined";
  if (kind !== "table") return kind === "function" ? functionText(value) : tostring(value);
  if (isArray(value)) return arrayJoin(value);
  if (typeOf(value) === "symbol") refuse("Cannot convert a Symbol value to a string");
  return toText(primitiveForText(value));
}

/** The primitive that stands for an object or a class in text and as a key. */
function primitiveForText(value: unknown): unknown {
  if (typeOf(value) === "function" && rawget(value as Table, "toString") === undefined) return functionText(value);
  if (type((value as Table).toString) === "function") return primitiveOr(invoke(value, "toString"), value);
  if ((value as Table).toString !== undefined) return primitiveOr(value, value);
  const meta = getmetatable(value) as Table | undefined;
  const lacksToString = meta?.["#bare"] ?? (meta?.["#empty"] as Table | undefined)?.toString;
  if (lacksToString !== undefined) return primitiveOr(value, value);
  return meta?.__tostring === undefined ? "[object Object]" : tostring(value);
}

/** What `toString` gave, unless that is an object. Then `valueOf` has the last word. */
function primitiveOr(result: unknown, owner: unknown): unknown {
  const primitive = typeOf(result) === "object" ? valueOf(owner) : result;
  if (typeOf(primitive) === "object") refuse("Cannot convert object to primitive value");
  return primitive;
}

export function toTextOrNull(value: unknown): string {
  return value === undefined ? "null" : toText(value);
}

/** @builtin Object.prototype.toString */
export function describeValue(value: unknown): string {
  return typeOf(value) === "symbol" ? primitiveText(value) : toText(value);
}

/** @builtin String() */
export function convertToString(...values: unknown[]): string {
  return select("#", ...values) === 0 ? "" : describeValue(values[0]);
}

/** @builtin Array.prototype.join */
export function arrayJoin(array: unknown[], separator = ","): string {
  return joinWithin(array, separator, new LuaTable());
}

/** An array that holds itself counts as empty there. */
function joinWithin(array: unknown[], separator: string, open: LuaTable<object, true | undefined>): string {
  if (open.has(array)) return "";
  open.set(array, true);
  const texts: string[] = [];
  for (const index of $range(0, array.length - 1)) {
    const value = array[index];
    texts[index] = value === undefined ? "" : isArray(value) ? joinWithin(value, ",", open) : toText(value);
  }
  open.delete(array);
  return table.concat(texts, separator);
}

/** @onlyWith storeLength */
export function withoutMissingTexts(array: (string | undefined)[]): string[] | undefined {
  if (getmetatable(array) === undefined) return undefined;
  const texts: string[] = [];
  for (const index of $range(0, array.length - 1)) texts[index] = array[index] ?? "";
  return texts;
}

/** @builtin Array.prototype.join[string] */
export function joinStrings(array: (string | undefined)[], separator = ","): string {
  return table.concat(withoutMissingTexts(array) ?? (array as string[]), separator);
}

/** @builtin Object.prototype.valueOf */
export function valueOf(value: unknown): unknown {
  return type(value) === "table" && type((value as Table).valueOf) === "function" ? invoke(value, "valueOf") : value;
}

/** The primitive that stands for an object in arithmetic and comparisons. */
export function toPrimitive(value: unknown): unknown {
  const primitive = valueOf(value);
  if (typeOf(primitive) === "function") return toText(primitive);
  if (typeOf(primitive) !== "object") return primitive;
  const hasOwnText = type(value) === "table" && type((value as Table).toString) === "function";
  return hasOwnText ? primitiveOr(invoke(value, "toString"), value) : toText(value);
}

/** What `Number(value)` gives. */
export function toNumber(value: unknown): number {
  if (type(value) === "number") return value as number;
  const primitive = toPrimitive(value);
  if (typeof primitive === "string") return stringToNumber(primitive);
  if (typeof primitive === "boolean") return primitive ? 1 : 0;
  if (typeOf(primitive) === "symbol") refuse("Cannot convert a Symbol value to a number");
  return typeof primitive === "number" ? primitive : NaN;
}

/** @builtin Number() */
export function convertToNumber(...values: unknown[]): number {
  return select("#", ...values) === 0 ? 0 : toNumber(values[0]);
}

/** A number cut towards zero, and 0 for NaN and undefined. It is a Lua integer unless it is huge. */
export function toInteger(value: unknown): number {
  if (math.type(value as number) === "integer") return value as number;
  const number = type(value) === "string" ? tonumber(value) : (value as number | undefined);
  if (type(number) !== "number" || number !== number) return value === true ? 1 : 0;
  if (number! >= 2 ** 53 || number! <= -(2 ** 53)) return number!;
  return number! < 0 ? math.ceil(number!) : math.floor(number!);
}

export function toKey(value: unknown): unknown {
  const isObject = type(value) === "table" && typeOf(value) === "object" && !isArray(value);
  const primitive = isObject ? primitiveForText(value) : value;
  return typeOf(primitive) === "symbol" ? primitive : toText(primitive);
}

export function withRawStrings(cooked: string[], raw: string[]): string[] {
  (cooked as unknown as Table).raw = raw;
  return cooked;
}
