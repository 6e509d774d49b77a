import { arrayAppend, arrayOf } from "../array/build";
import { objectAssign } from "../object/assign";
import { toNumber } from "./convert";
import { described, fieldsOf } from "./function-fields";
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

/** `bind` in a filter that reads the names of functions. */
export function bindDescribed(target: Callable, receiver: unknown, ...leading: unknown[]): Callable {
  const { name = "", length = 0 } = fieldsOf(target) as { name?: string; length?: number };
  const left = math.max(0, length - select("#", ...leading));
  return described(functionBind(target, receiver, ...leading), `bound ${name}`, left);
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
