import { arrayAppend, arrayOf } from "../array/build";
import type { Callable } from "./lua";

// A plain function has no `this`, so these drop the receiver; `borrowMethod` serves the methods that need one.

/** @builtin Function.prototype.call */
export function functionCall(target: Callable, _receiver: unknown, ...values: unknown[]): unknown {
  return target(...values);
}

/** @builtin Function.prototype.apply */
export function functionApply(target: Callable, _receiver: unknown, values: unknown[] = []): unknown {
  return target(...values);
}

/** @builtin Function.prototype.bind */
export function functionBind(target: Callable, _receiver: unknown, ...leading: unknown[]): Callable {
  const first = arrayOf(...leading);
  if (first.length === 0) return target;
  return (...values) => target(...arrayAppend(arrayAppend([], first), arrayOf(...values)));
}

/** `call`, `apply` or `bind` on a class's method. */
export function borrowMethod(use: Callable, method: Callable, receiver: unknown, ...rest: unknown[]): unknown {
  return use((...values: unknown[]) => method(receiver, ...values), receiver, ...rest);
}
