import { logFormatted } from "../../../console/format";
import type { Hint } from "../../../console/hints";
import { ALL_DIRECTIVES, showArgument } from "../../../console/log";
import { toAuthor } from "../../boundary/convert";
import { inHost } from "../../boundary/crossing";
import { toText } from "../../values/convert";
import { isBigInt, listOf, NULL, toBoolean, type JsObject, type Value } from "../../values/types";

/** @js console */
export const consoleObject: JsObject = {};

/**
 * All go to stderr, as an author's do.
 * @js console.log @js console.info @js console.debug @js console.warn @js console.error @js console.trace
 * @js console.dir @js console.table @js console.group @js console.groupCollapsed
 */
export function writeToConsole(_self: Value, ...values: Value[]): Value {
  const count = select("#", ...values);
  const shown = listOf(...values);
  const fields: Record<string, Hint> = {};
  for (const index of $range(0, count - 1)) {
    fields[tostring(index)] = { isNull: shown[index] === NULL };
    shown[index] = isBigInt(shown[index]) ? `${toText(shown[index])}n` : toAuthor(shown[index]);
  }
  return inHost(() => logFormatted(ALL_DIRECTIVES, showArgument, { fields }, ...table.unpack(shown, 1, count)));
}

/** @js console.assert */
export function assertOnConsole(self: Value, condition: Value, message: Value, ...values: Value[]): Value {
  if (toBoolean(condition)) return undefined;
  return writeToConsole(
    self,
    message === undefined ? "Assertion failed" : `Assertion failed: ${toText(message)}`,
    ...values,
  );
}

/**
 * A group is not indented, and nothing is timed.
 * @js console.groupEnd @js console.time @js console.timeEnd
 */
export function skipOnConsole(): Value {
  return undefined;
}
