import type { Table } from "../../core/lua";
import { power } from "../../number/elementary/power";
import { toNumber, toNumeric, toPrimitive, toText } from "../values/convert";
import { bigIntMeta, isBigInt, isNullish, isObject, isSymbol, type Value } from "../values/types";

/** An operator of which at least one operand is a BigInt. The other is any primitive for "<", "<=" and "==". */
export function operateOnBigInt(operator: string, left: Value, right?: Value): Value {
  return (bigIntMeta.operate as (operator: string, left: Value, right: Value) => Value)(operator, left, right);
}

/** Converts the operands, and applies `compute` if both are numbers. */
export function numeric(operator: string, left: Value, right: Value, compute: (a: number, b: number) => number): Value {
  const a = toNumeric(left);
  const b = toNumeric(right);
  return isBigInt(a) || isBigInt(b) ? operateOnBigInt(operator, a, b) : compute(a as number, b as number);
}

function addSlowly(left: Value, right: Value): Value {
  const a = toPrimitive(left, "default");
  const b = toPrimitive(right, "default");
  if (type(a) === "string" || type(b) === "string") return toText(a) + toText(b);
  return numeric("+", a, b, (x, y) => x + y);
}

/** `left + right`. Lua 5.3 would add two strings of digits as numbers. Indexing tells a type sooner than `type` does. */
export function add(left: Value, right: Value): Value {
  if (left !== undefined && right !== undefined) {
    const kind = (left as Table)["#kind"];
    if (kind === (right as Table)["#kind"]) {
      if (kind === "number") {
        const sum = (left as number) + (right as number);
        return sum < 4503599627370496 && sum > -4503599627370496 ? sum : sum / 1;
      }
      if (kind === "string") return (left as string) + (right as string);
    }
  }
  return addSlowly(left, right);
}

/** The text of a value that is added to a string. */
export function addedText(value: Value): string {
  if (value !== undefined && (value as Table)["#kind"] === "string") return value as string;
  return toText(type(value) === "number" ? value : toPrimitive(value, "default"));
}

export function remainder(left: Value, right: Value): Value {
  if (type(left) !== "number" || type(right) !== "number") return numeric("%", left, right, remainder as never);
  return math.fmod((left as number) / 1, right as number);
}

export function exponentiate(left: Value, right: Value): Value {
  return numeric("**", left, right, power);
}

export function negate(value: Value): Value {
  const operand = type(value) === "number" ? value : toNumeric(value);
  return isBigInt(operand) ? operateOnBigInt("negate", operand) : -((operand as number) / 1);
}

/** `left * right`. A float rounds as JavaScript does where an integer would wrap. */
export function multiply(left: Value, right: Value): Value {
  if (type(left) !== "number" || type(right) !== "number") return numeric("*", left, right, multiply as never);
  return ((left as number) / 1) * (right as number);
}

/** `++` and `--`, in a bundle that has BigInts. */
export function step(value: Value, change: number): Value {
  const operand = toNumeric(value);
  return isBigInt(operand) ? operateOnBigInt(change > 0 ? "++" : "--", operand) : (operand as number) + change;
}

function compare(operator: string, left: Value, right: Value): boolean {
  let a = toPrimitive(left, "number");
  let b = toPrimitive(right, "number");
  if (isBigInt(a) || isBigInt(b)) return operateOnBigInt(operator, a, b) as boolean;
  if (type(a) !== "string" || type(b) !== "string") {
    a = toNumber(a);
    b = toNumber(b);
  }
  return operator === "<" ? (a as number) < (b as number) : (a as number) <= (b as number);
}

export function looselyEqual(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (isNullish(left) || isNullish(right)) return isNullish(left) && isNullish(right);
  if (isObject(left)) return !isObject(right) && looselyEqual(toPrimitive(left, "default"), right);
  if (isObject(right)) return looselyEqual(left, toPrimitive(right, "default"));
  if (isSymbol(left) || isSymbol(right)) return false;
  if (isBigInt(left) || isBigInt(right)) return operateOnBigInt("==", left, right) as boolean;
  return type(left) !== type(right) && toNumber(left) === toNumber(right);
}

function subtract(left: Value, right: Value): Value {
  return numeric("-", left, right, (a, b) => a - b);
}

function divide(left: Value, right: Value): Value {
  return numeric("/", left, right, (a, b) => a / b);
}

function isLess(left: Value, right: Value): boolean {
  return compare("<", left, right);
}

function isAtMost(left: Value, right: Value): boolean {
  return compare("<=", left, right);
}

/** Compiled code uses Lua's own operators, which come here for operands that are not numbers. */
export function withOperators(meta: Table): Table {
  meta.__add = addSlowly;
  meta.__sub = subtract;
  meta.__mul = multiply;
  meta.__div = divide;
  meta.__lt = isLess;
  meta.__le = isAtMost;
  return meta;
}
