import type { Table } from "../../core/lua";

/** Any value of package code. `undefined` is Lua's nil. */
export type Value = unknown;

/** A property key: an array index as a number, any other string, or a symbol. */
export type Key = string | number | symbol;

/** An object or a function. Lua's own indexing reads and writes its properties, given a `Key`. */
export type JsObject = Table;

/** Its elements are at 0 to `length - 1`. */
export type JsArray = Table & { length: number };

export type JsFunction = (self: Value, ...values: Value[]) => Value;

/** What `new` runs. */
export type Construct = (newTarget: Value, ...values: Value[]) => Value;

export const nullMeta: Table = {};
export const symbolMeta: Table = {};
export const bigIntMeta: Table = {};

export const NULL: Value = setmetatable({ "#type": "null", "#kind": "null" }, nullMeta);

export function isNullish(value: Value): boolean {
  return value === undefined || value === NULL;
}

/** An internal field such as "#time", which is never inherited. Undefined for a value that lacks it. */
export function slotOf(value: Value, name: string): unknown {
  return type(value) === "table" ? rawget(value as Table, name) : undefined;
}

/** The tables that stand for `null`, symbols and BigInts have a "#type". */
export function isObject(value: Value): value is JsObject {
  const kind = type(value);
  return kind === "table" ? rawget(value as Table, "#type") === undefined : kind === "function";
}

export function isCallable(value: Value): value is JsFunction {
  return type(value) === "function";
}

export function isSymbol(value: Value): boolean {
  return getmetatable(value) === symbolMeta;
}

export function isBigInt(value: Value): boolean {
  return getmetatable(value) === bigIntMeta;
}

export function typeOf(value: Value): string {
  const kind = type(value);
  if (kind !== "table") return kind === "nil" ? "undefined" : kind;
  return value === NULL ? "object" : ((rawget(value as Table, "#type") as string | undefined) ?? "object");
}

/** What Lua counts as true and JavaScript does not, but for NaN. Compiled code looks here too. */
export const falsyValues: Table = { [0]: true, "": true, [NULL as Key]: true };

export function toBoolean(value: Value): boolean {
  return value !== undefined && value !== false && falsyValues[value as Key] === undefined && value === value;
}

export function sameValue(left: Value, right: Value): boolean {
  if (left === right) return left !== 0 || 1 / (left as number) === 1 / (right as number);
  return left !== left && right !== right;
}

/** Lua's `{...}`. Unlike `[...values]` it keeps no length, so it is as quick as can be. */
export function listOf<T>(...values: T[]): T[] {
  return values;
}
