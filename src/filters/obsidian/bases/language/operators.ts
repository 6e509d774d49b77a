import { FilterError } from "tsfilter";
import { areEqual, compare, momentOf } from "./compare";
import { Duration, Moment, parseDuration } from "./dates";
import { isEmpty, requireNumber, textOf, typeOf, type Value } from "./values";

/** Applies any operator but `&&` and `||`. Arithmetic on an empty value gives an empty one. */
export function operate(operator: string, left: Value, right: Value): Value {
  if (operator === "==" || operator === "!=") return areEqual(left, right) === (operator === "==");
  if (operator.startsWith("<") || operator.startsWith(">")) return isInOrder(operator, left, right);
  if (left instanceof Moment && (operator === "+" || operator === "-")) return shift(left, operator, right);
  if (operator === "+" && Array.isArray(left) && Array.isArray(right)) return [...left, ...right];
  const isText = (value: Value): boolean => ["string", "link"].includes(typeOf(value));
  if (operator === "+" && !(left instanceof Duration) && (isText(left) || isText(right))) {
    return left === undefined && parseDuration(textOf(right)) !== undefined ? undefined : textOf(left) + textOf(right);
  }
  if (isEmpty(left) || isEmpty(right)) return undefined;
  if (left instanceof Duration) {
    if (operator === "+" || operator === "-") return left.plus(requireDuration(right).times(operator === "+" ? 1 : -1));
    if (typeof right === "number" && operator !== "%") return left.times(operator === "*" ? right : 1 / right);
  }
  const [first, second] = [left, right].map((side) => (typeof side === "boolean" ? Number(side) : requireNumber(side)));
  if (operator === "+" || operator === "-") return operator === "+" ? first + second : first - second;
  return operator === "*" ? first * second : operator === "/" ? first / second : first % second;
}

function isInOrder(operator: string, left: Value, right: Value): boolean {
  const order = compare(left, right);
  if (order !== undefined) return order === 0 ? operator.endsWith("=") : order < 0 === operator.startsWith("<");
  if (left instanceof Moment || right instanceof Moment) for (const side of [left, right]) requireMoment(side);
  return false;
}

/** The difference of two dates is in milliseconds. */
function shift(moment: Moment, operator: string, amount: Value): Value {
  if (isEmpty(amount)) return undefined;
  const other = typeof amount === "number" ? undefined : momentOf(amount);
  if (other !== undefined && operator === "-") return moment.date.getTime() - other.date.getTime();
  if (operator === "+" && typeof amount === "string" && parseDuration(amount) === undefined && !/^\d/.test(amount)) {
    return moment.describe() + amount;
  }
  return moment.plus(requireDuration(amount).times(operator === "+" ? 1 : -1));
}

export function requireDuration(value: Value): Duration {
  if (value instanceof Duration) return value;
  const duration = typeof value === "number" ? new Duration(0, 0, value) : parseDuration(textOf(value));
  if (duration === undefined) throw new FilterError(`"${textOf(value)}" is not a duration such as "3d" or "1 month"`);
  return duration;
}

/** Undefined for an empty value. */
export function requireMoment(value: Value): Moment | undefined {
  const moment = momentOf(value);
  if (moment === undefined && !isEmpty(value))
    throw new FilterError(`the date "${textOf(value)}" is not written as YYYY-MM-DD`);
  return moment;
}
