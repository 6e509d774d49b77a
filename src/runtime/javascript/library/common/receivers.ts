import { createObject, prototypeFor } from "../../objects/create";
import { describe, throwTypeError } from "../../values/errors";
import { slotOf, typeOf, type JsObject, type Value } from "../../values/types";

/** The content of the slot that a method needs its receiver to have. */
export function requireSlot<T>(self: Value, slot: string, method: string): T {
  const content = type(self) === "table" ? rawget(self as JsObject, slot) : undefined;
  if (content === undefined) throwTypeError(`Method ${method} called on incompatible receiver ${describe(self)}`);
  return content as T;
}

/** The receiver of a method of a string, number, boolean, symbol or BigInt, which may be wrapped in an object. */
export function thisPrimitive<T>(self: Value, kind: string, owner: string): T {
  if (typeOf(self) === kind) return self as T;
  const primitive = slotOf(self, "#primitive");
  if (typeOf(primitive) !== kind) throwTypeError(`${owner}.prototype.valueOf requires that 'this' be a ${owner}`);
  return primitive as T;
}

/** The object that a constructor makes for `newTarget`, with one slot. */
export function createWithSlot(newTarget: Value, prototype: JsObject, slot: string, content: unknown): JsObject {
  const object = createObject(prototypeFor(newTarget, prototype));
  rawset(object, slot, content);
  return object;
}
