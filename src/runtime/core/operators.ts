import { createArray } from "../array/build";
import { exact } from "../number/arithmetic";
import { objectConstructor } from "../object/prototypes";
import { construct, instanceOf, type Class } from "./classes";
import { toNumber, toPrimitive, toText } from "./convert";
import { familyOf } from "./dispatch";
import { inheritsFromObject, isArray, isObject, typeOf } from "./kinds";
import type { Callable } from "./lua";
import { refuse } from "./refuse";

function toAddend(value: unknown): unknown {
  return familyOf(value, "#tag") === "Date" ? toText(value) : toPrimitive(value);
}

/** `+` where the types do not tell whether it adds or joins. With `missingIsNull`, a missing operand is null. */
export function add(left: unknown, right: unknown, missingIsNull = false): unknown {
  if (typeof left === "number" && typeof right === "number") return exact(left + right);
  const a = toAddend(left);
  const b = toAddend(right);
  const joins = typeof a === "string" || typeof b === "string";
  const missing = missingIsNull ? (joins ? "null" : 0) : undefined;
  return joins ? toText(a ?? missing) + toText(b ?? missing) : exact(toNumber(a ?? missing) + toNumber(b ?? missing));
}

export function looselyEqual(left: unknown, right: unknown): boolean {
  if (left === undefined || right === undefined || typeOf(left) === typeOf(right)) return left === right;
  if (isObject(left) && isObject(right)) return false;
  const a = toAddend(left);
  const b = toAddend(right);
  if (typeOf(a) === "symbol" || typeOf(b) === "symbol") return a === b;
  return type(a) === type(b) ? a === b : toNumber(a) === toNumber(b);
}

/** Below, at or above zero as `left` is to `right`; NaN if they have no order. */
export function orderOfAlike<T extends string | number>(left: T | undefined, right: T | undefined): number {
  if (left === undefined || right === undefined) return NaN;
  return left < right ? -1 : right < left ? 1 : left <= right ? 0 : NaN;
}

/** The same for values of any type. Pandoc's version objects order themselves. */
export function orderOf(left: unknown, right: unknown): number {
  if (type(left) === "userdata" || type(right) === "userdata") return orderOfAlike(left as number, right as number);
  const a = toPrimitive(left);
  const b = toPrimitive(right);
  return typeof a === "string" && typeof b === "string" ? orderOfAlike(a, b) : orderOfAlike(toNumber(a), toNumber(b));
}

/** @builtin Object.is */
export function sameValue(left: unknown, right: unknown): boolean {
  if (left === 0 && right === 0) return 1 / left === 1 / right;
  return rawequal(left, right) || (left !== left && right !== right);
}

/** `instanceof` with a class that is in a variable, which may be Array or RegExp. */
export function instanceOfAny(value: unknown, owner: unknown): boolean {
  if (typeOf(owner) !== "function")
    refuse(`Right-hand side of 'instanceof' is not ${isObject(owner) ? "callable" : "an object"}`);
  if (owner === createArray) return isArray(value);
  if (owner === objectConstructor) return inheritsFromObject(value);
  if (type(owner) === "table" && (owner as Class).name === "RegExp" && familyOf(value, "#tag") === "RegExp")
    return true;
  return instanceOf(value, owner as Class);
}

/** Whether a function stands for a builtin class. */
export function isFactory(owner: unknown): boolean {
  return owner === createArray || owner === objectConstructor;
}

/** `new owner(…)`, where the owner may be the constructor of a builtin, such as an array's. */
export function constructAny(owner: unknown, ...values: unknown[]): unknown {
  return isFactory(owner) ? (owner as Callable)(...values) : construct(owner as Class, ...values);
}

export function initialized(isDeclared: true | undefined, name: string, value: unknown): unknown {
  if (isDeclared === undefined) throw new ReferenceError(`Cannot access '${name}' before initialization`);
  return value;
}
