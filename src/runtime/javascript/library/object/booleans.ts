import { prototypeFor, wrapPrimitive } from "../../objects/create";
import { toText } from "../../values/convert";
import { booleanPrototype } from "../../values/prototypes";
import { toBoolean, type Value } from "../../values/types";
import { thisPrimitive } from "../common/receivers";

/** @js Boolean/1 */
export function callBoolean(_self: Value, value: Value): Value {
  return toBoolean(value);
}

/** @js new Boolean/1 */
export function newBoolean(newTarget: Value, value: Value): Value {
  return wrapPrimitive(toBoolean(value), prototypeFor(newTarget, booleanPrototype));
}

/** @js Boolean.prototype.valueOf @always */
export function booleanValueOf(self: Value): Value {
  return self === booleanPrototype ? false : thisPrimitive(self, "boolean", "Boolean");
}

/** @js Boolean.prototype.toString @always */
export function booleanToString(self: Value): Value {
  return toText(booleanValueOf(self));
}
