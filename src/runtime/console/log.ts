import { toText } from "../core/convert";
import { isArray, typeOf } from "../core/kinds";
import type { Table } from "../core/lua";
import { builtinBehind } from "./classes";
import { showAsFloat, showAsInteger, showAsJson, showAsNumber, showNothing } from "./directives";
import { logFormatted, type Directives } from "./format";
import type { Hint } from "./hints";
import { isHostProxy } from "./host";
import { inspectValue } from "./inspect";
import { isRegExpValue } from "./outline";

/** `%O`. */
export function showInspected(value: unknown, hint?: Hint): string {
  return inspectValue(value, hint, 2, false);
}

/** `%o`. */
export function showInDetail(value: unknown, hint?: Hint): string {
  return inspectValue(value, hint, 4, true);
}

/** An argument that no directive takes. */
export function showArgument(value: unknown, hint?: Hint): string {
  return typeof value === "string" ? value : showInspected(value, hint);
}

function hasAuthorsToString(value: unknown): boolean {
  if (type(value) !== "table" || typeOf(value) !== "object" || isArray(value) || isHostProxy(value as Table))
    return false;
  const method: unknown = (value as Table).toString;
  if (type(method) !== "function") return false;
  const builtin = builtinBehind(value as Table);
  return builtin === undefined ? !isRegExpValue(value as Table) : method !== builtin.prototype.toString;
}

/** `%s`. */
export function showAsString(value: unknown, hint?: Hint): string {
  return typeof value === "string" || hasAuthorsToString(value) ? toText(value) : inspectValue(value, hint, 0, false);
}

export const ALL_DIRECTIVES: Directives = {
  s: showAsString,
  d: showAsNumber,
  i: showAsInteger,
  f: showAsFloat,
  j: showAsJson,
  o: showInDetail,
  O: showInspected,
  c: showNothing,
};

/**
 * `console.log` as a value. For a call, src/compiler/lowering/builtins/console.ts picks the parts that it needs.
 * @builtin console.log @builtin console.info @builtin console.debug @builtin console.warn @builtin console.error
 */
export function consoleLog(...values: unknown[]): void {
  logFormatted(ALL_DIRECTIVES, showArgument, undefined, ...values);
}
