import { toNumber, toPrimitive, toText } from "../../values/convert";
import { describe, throwError, throwRangeError, throwTypeError } from "../../values/errors";
import { syntaxErrorPrototype } from "../../values/prototypes";
import { bigIntMeta, falsyValues, isBigInt, type Key, type Value } from "../../values/types";
import { checkedIndex } from "../common/positions";
import { bigIntNegate, bigIntNot, bigIntOperate, wrapBigInt } from "./operators";
import { bigIntFromText, bigIntToText } from "./text";
import { bigIntFromNumber, bigIntOf, bigIntToNumber, compareBigInt, type BigInteger } from "./value";

function comparedWith(left: BigInteger, right: Value): number {
  if (isBigInt(right)) return compareBigInt(left, right as BigInteger);
  return compareBigInt(left, type(right) === "string" ? (bigIntFromText(right as string) ?? NaN) : toNumber(right));
}

function operate(operator: string, left: Value, right: Value): Value {
  if (operator === "<" || operator === "<=" || operator === "==") {
    const order = isBigInt(left) ? comparedWith(left as BigInteger, right) : -comparedWith(right as BigInteger, left);
    return (operator !== "==" && order < 0) || (operator !== "<" && order === 0);
  }
  const value = left as BigInteger;
  if (operator === "negate") return bigIntNegate(value);
  if (operator === "~") return bigIntNot(value);
  if (operator === "++" || operator === "--")
    return bigIntOperate("+", value, bigIntOf(operator === "++" ? 1 : -1, [1]));
  if (!isBigInt(left) || !isBigInt(right))
    throwTypeError("Cannot mix BigInt and other types, use explicit conversions");
  return bigIntOperate(operator, value, right as BigInteger);
}

/** The core reaches these through the metatable, so that a bundle that makes no BigInt links none of them. */
export function enableBigInts(): void {
  if (bigIntMeta.operate !== undefined) return;
  bigIntMeta.operate = operate;
  bigIntMeta.toText = bigIntToText;
  bigIntMeta.toNumber = bigIntToNumber;
  falsyValues[bigIntOf(0, []) as unknown as Key] = true;
}

export function bigIntLiteral(text: string): Value {
  enableBigInts();
  return bigIntFromText(text);
}

export function toBigInt(given: Value): BigInteger {
  const value = toPrimitive(given, "number");
  if (isBigInt(value)) return value as BigInteger;
  const problem = `Cannot convert ${describe(value)} to a BigInt`;
  if (type(value) !== "string" && type(value) !== "boolean") throwTypeError(problem);
  const text = value === true ? "1" : value === false ? "0" : (value as string);
  return (bigIntLiteral(text) as BigInteger | undefined) ?? throwError(syntaxErrorPrototype, problem);
}

/** @js BigInt/1 */
export function callBigInt(_self: Value, given: Value): Value {
  const value = toPrimitive(given, "number");
  if (type(value) !== "number") return toBigInt(value);
  enableBigInts();
  if ((value as number) % 1 === 0) return bigIntFromNumber(value as number);
  return throwRangeError(`The number ${toText(value)} cannot be converted to a BigInt because it is not an integer`);
}

function wrap(bits: Value, value: Value, isSigned: boolean): Value {
  const count = checkedIndex(bits, 2 ** 53 - 1, "Invalid value: not (convertible to) a safe integer");
  return wrapBigInt(toBigInt(value), count, isSigned);
}

/** @js BigInt.asIntN/2 */
export function bigIntAsIntN(_self: Value, bits: Value, value: Value): Value {
  return wrap(bits, value, true);
}

/** @js BigInt.asUintN/2 */
export function bigIntAsUintN(_self: Value, bits: Value, value: Value): Value {
  return wrap(bits, value, false);
}
