import { arrayAppend, arrayOf } from "../array/build";
import { objectAssign } from "../object/assign";
import { toNumber } from "./convert";
import { fieldsOf } from "./function-fields";
import type { Callable } from "./lua";
import { methodBehind } from "./methods";

/** @builtin Function.prototype.call */
export function functionCall(target: Callable, receiver: unknown, ...values: unknown[]): unknown {
  const method = methodBehind.get(target);
  return method === undefined ? target(...values) : method(receiver, ...values);
}

/** @builtin Function.prototype.apply */
export function functionApply(target: Callable, receiver: unknown, values: unknown[] = []): unknown {
  return functionCall(target, receiver, ...values);
}

/** @builtin Function.prototype.bind */
export function functionBind(target: Callable, receiver: unknown, ...leading: unknown[]): Callable {
  const first = arrayOf(...leading);
  if (first.length === 0) return (...values) => functionCall(target, receiver, ...values);
  return (...values) => functionCall(target, receiver, ...arrayAppend(arrayAppend([], first), arrayOf(...values)));
}

/** @builtin Object.assign(function) */
export function assignToFunction(target: Callable, ...sources: unknown[]): Callable {
  objectAssign(fieldsOf(target), ...sources);
  return target;
}

/** A function of `Math` as a value. In a direct call, the caller converts a missing argument. */
export function takingNaNForMissing(compute: (first: number, second: number) => number): typeof compute {
  return (first, second) => compute(first ?? NaN, second ?? NaN);
}

export function takingAnyValue(compute: (first: number, second: number) => number): typeof compute {
  return (first, second) => compute(toNumber(first), toNumber(second));
}
