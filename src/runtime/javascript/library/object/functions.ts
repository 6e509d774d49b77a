import { construct, createFunction, holderOf, isConstructor } from "../../objects/functions";
import { getPrototypeOf, setPrototypeOf } from "../../objects/prototypes";
import { toInteger } from "../../values/convert";
import { throwError, throwTypeError } from "../../values/errors";
import { evalErrorPrototype, functionPrototype } from "../../values/prototypes";
import { isCallable, listOf, NULL } from "../../values/types";
import type { Construct, JsFunction, JsObject, Value } from "../../values/types";
import { spreadArrayLike } from "../common/lists";

/** @js Function/1 @js new Function/1 */
export function refuseCode(): Value {
  return throwError(evalErrorPrototype, "Code generation from strings disallowed for this context");
}

/** @js Function.prototype.call/1 */
export function functionCall(self: Value, receiver: Value, ...values: Value[]): Value {
  return (self as JsFunction)(receiver, ...values);
}

/** @js Function.prototype.apply/2 */
export function functionApply(self: Value, receiver: Value, list: Value): Value {
  if (list === undefined || list === NULL) return (self as JsFunction)(receiver);
  return (self as JsFunction)(receiver, ...spreadArrayLike(list));
}

/** A function that calls `target` with `leading` before its own arguments. */
function withLeading(target: JsFunction, leading: Value[], count: number): JsFunction {
  if (count === 0) return target;
  return (self, ...values) => {
    const added = select("#", ...values);
    const all = table.move(listOf(...values), 1, added, count + 1, table.move(leading, 1, count, 1, [] as Value[]));
    return target(self, ...table.unpack(all, 1, count + added));
  };
}

/** @js Function.prototype.bind/1 */
export function functionBind(self: Value, receiver: Value, ...values: Value[]): Value {
  if (!isCallable(self)) throwTypeError("Bind must be called on a function");
  const count = select("#", ...values);
  const leading = listOf(...values);
  const call = withLeading(self, leading, count);
  const bound: JsFunction = (_self, ...rest) => call(receiver, ...rest);
  const build: Construct = (newTarget, ...rest) => construct(self, newTarget === bound ? self : newTarget, ...rest);
  const target = self as unknown as JsObject;
  const length = type(target.length) === "number" ? math.max(toInteger(target.length) - count, 0) : 0;
  const name = type(target.name) === "string" ? (target.name as string) : "";
  createFunction(bound, `bound ${name}`, length, isConstructor(self) ? withLeading(build, leading, count) : undefined);
  const holder = holderOf(bound as unknown as JsObject);
  rawset(holder, "#boundTarget", self);
  setPrototypeOf(holder, getPrototypeOf(target));
  return bound;
}

/**
 * The source is not kept, so every function looks like a builtin.
 * @js Function.prototype.toString @always
 */
export function functionToString(self: Value): Value {
  if (!isCallable(self) && self !== functionPrototype) {
    throwTypeError("Function.prototype.toString requires that 'this' be a Function");
  }
  const name = rawget(holderOf(self as JsObject), "name");
  return `function ${type(name) === "string" ? (name as string) : ""}() { [native code] }`;
}
