import {
  MATH_E,
  MATH_LN10,
  MATH_LN2,
  MATH_LOG10E,
  MATH_LOG2E,
  MATH_PI,
  MATH_SQRT1_2,
  MATH_SQRT2,
  mathAbs,
  mathClz32,
  mathGreater,
  mathImul,
  mathLesser,
  mathSign,
} from "../../../number/math";
import { mathRandom } from "../../../number/random";
import { mathCeil, mathFloor, mathFround, mathRound, mathTrunc } from "../../../number/rounding";
import { toNumber } from "../../values/convert";
import { listOf, type JsObject, type Value } from "../../values/types";

/** @js Math */
export const mathObject: JsObject = {};
/** @js Math[Symbol.toStringTag] */
export const mathTag = "Math";
/** @js Math.E */
export const JS_E = MATH_E;
/** @js Math.LN10 */
export const JS_LN10 = MATH_LN10;
/** @js Math.LN2 */
export const JS_LN2 = MATH_LN2;
/** @js Math.LOG10E */
export const JS_LOG10E = MATH_LOG10E;
/** @js Math.LOG2E */
export const JS_LOG2E = MATH_LOG2E;
/** @js Math.PI */
export const JS_PI = MATH_PI;
/** @js Math.SQRT1_2 */
export const JS_SQRT1_2 = MATH_SQRT1_2;
/** @js Math.SQRT2 */
export const JS_SQRT2 = MATH_SQRT2;

/** @js Math.abs/1 */
export function jsAbs(_self: Value, value: Value): Value {
  return mathAbs(toNumber(value));
}

/** @js Math.sign/1 */
export function jsSign(_self: Value, value: Value): Value {
  return mathSign(toNumber(value));
}

/** @js Math.floor/1 */
export function jsFloor(_self: Value, value: Value): Value {
  return mathFloor(toNumber(value));
}

/** @js Math.ceil/1 */
export function jsCeil(_self: Value, value: Value): Value {
  return mathCeil(toNumber(value));
}

/** @js Math.trunc/1 */
export function jsTrunc(_self: Value, value: Value): Value {
  return mathTrunc(toNumber(value));
}

/** @js Math.round/1 */
export function jsRound(_self: Value, value: Value): Value {
  return mathRound(toNumber(value));
}

/** @js Math.fround/1 */
export function jsFround(_self: Value, value: Value): Value {
  return mathFround(toNumber(value));
}

/** @js Math.clz32/1 */
export function jsClz32(_self: Value, value: Value): Value {
  return mathClz32(toNumber(value));
}

function greatestOf(choose: (left: number, right: number) => number, first: number, ...values: Value[]): number {
  const count = select("#", ...values);
  if (count === 2) {
    const [left, right] = select(1, ...values);
    return choose(toNumber(left), toNumber(right));
  }
  const list = listOf(...values);
  let chosen = first;
  for (const index of $range(0, count - 1)) chosen = choose(chosen, toNumber(list[index]));
  return chosen;
}

/** @js Math.max/2 */
export function jsMax(_self: Value, ...values: Value[]): Value {
  return greatestOf(mathGreater, -Infinity, ...values);
}

/** @js Math.min/2 */
export function jsMin(_self: Value, ...values: Value[]): Value {
  return greatestOf(mathLesser, Infinity, ...values);
}

/** @js Math.imul/2 */
export function jsImul(_self: Value, left: Value, right: Value): Value {
  return mathImul(toNumber(left), toNumber(right));
}

/** @js Math.random */
export function jsRandom(): Value {
  return mathRandom();
}
