import { toText } from "../../values/convert";
import { describe, throwTypeError } from "../../values/errors";
import { createSymbol } from "../../values/symbols";
import { isSymbol, slotOf, type Value } from "../../values/types";
import { thisPrimitive } from "../common/receivers";

/** @js Symbol */
export function callSymbol(_self: Value, description: Value): Value {
  return createSymbol(description === undefined ? undefined : toText(description));
}

const registered: Record<string, symbol | undefined> = {};

/** @js Symbol.for/1 */
export function symbolFor(_self: Value, key: Value): Value {
  const name = toText(key);
  return (registered[name] ??= createSymbol(name));
}

/** @js Symbol.keyFor/1 */
export function symbolKeyFor(_self: Value, symbol: Value): Value {
  if (!isSymbol(symbol)) throwTypeError(`${describe(symbol)} is not a symbol`);
  const name = slotOf(symbol, "#description") as string;
  return registered[name] === symbol ? name : undefined;
}

/** @js Symbol.prototype.valueOf @js Symbol.prototype[Symbol.toPrimitive]/1 */
export function symbolValueOf(self: Value): Value {
  return thisPrimitive(self, "symbol", "Symbol");
}

/** @js Symbol.prototype.toString */
export function symbolToString(self: Value): Value {
  return describe(symbolValueOf(self));
}

/** @js get Symbol.prototype.description */
export function symbolDescription(self: Value): Value {
  return slotOf(symbolValueOf(self), "#description");
}

/** @js Symbol.prototype[Symbol.toStringTag] */
export const symbolTag = "Symbol";
