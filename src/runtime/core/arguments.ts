import { elementsOfLike } from "../array/borrowed";
import { tagObject, setOptional } from "../object/empty-keys";
import { objectKeys } from "../object/keys";
import { isRegExp } from "../regexp/program";
import { toNumber, toText } from "./convert";
import { getProperty, readField } from "./dynamic";
import { holderOf } from "./function-fields";
import { hasIterator } from "./iterator";
import { isArray, isObject } from "./kinds";
import type { Callable } from "./lua";
import { refuse } from "./refuse";
import { shortText, typedText } from "./value-names";

// What JavaScript does to a builtin's argument that is not of the declared type.

export function toOptionalNumber(value: unknown): number | undefined {
  return value === undefined ? undefined : toNumber(value);
}

export function toOptionalText(value: unknown): string | undefined {
  return value === undefined ? undefined : toText(value);
}

function toPlainText(value: unknown, method: string): string {
  if (isRegExp(value)) refuse(`First argument to String.prototype.${method} must not be a regular expression`);
  return toText(value);
}

export function toSearchText(value: unknown): string {
  return toPlainText(value, "includes");
}

export function toPrefixText(value: unknown): string {
  return toPlainText(value, "startsWith");
}

export function toSuffixText(value: unknown): string {
  return toPlainText(value, "endsWith");
}

export function toPattern(value: unknown): unknown {
  return isRegExp(value) ? value : toText(value);
}

export function toReplacement(value: unknown): unknown {
  return type(value) === "function" ? value : toText(value);
}

export function toCallback(value: unknown): unknown {
  return type(value) === "function" ? value : refuse(`${shortText(value)} is not a function`);
}

/** For the `forEach` of a Map or a Set. */
export function toVisitor(value: unknown): unknown {
  return type(value) === "function" ? value : refuse(`${typedText(value)} is not a function`);
}

export function toFlatMapper(value: unknown): unknown {
  return type(value) === "function" ? value : refuse("flatMap mapper function is not callable");
}

/** For `Array.from`, which converts the length of what it cannot iterate. */
export function toListSource(value: unknown): unknown {
  const length = value === undefined || hasIterator(value) ? undefined : readField(value, "length");
  return isObject(length) ? elementsOfLike(value) : value;
}

/** For a spread and `Object.assign`, which copy only what a table holds. */
export function toRecord(value: unknown): unknown {
  if (!isArray(value)) return holderOf(value);
  const fields = tagObject({});
  for (const key of objectKeys(value)) setOptional(fields, key, getProperty(value, key), false);
  return fields;
}

/** For `apply`, which takes any object with a length. */
export function toArgumentList(value: unknown): unknown {
  if (value === undefined || isArray(value)) return value;
  return isObject(value) ? elementsOfLike(value) : refuse("CreateListFromArrayLike called on non-object");
}

export function toOptionalCallback(value: unknown): unknown {
  return value === undefined ? undefined : toCallback(value);
}

export function toOptionalComparator(value: unknown): unknown {
  if (value !== undefined && type(value) !== "function")
    refuse("The comparison function must be either a function or undefined");
  const compare = value as Callable | undefined;
  return compare && ((left: unknown, right: unknown) => toNumber(compare(left, right)));
}

/** A builtin method that converts its own arguments. The first `required` are converted even if they are left out. */
export function converting(method: Callable, required: number, ...conversions: (Callable | false)[]): Callable {
  const converters = [...conversions];
  return (owner, ...values) => {
    const count = math.max(select("#", ...values), required);
    for (const index of $range(0, math.min(count, converters.length) - 1)) {
      const convert = converters[index];
      if (convert !== false) values[index] = convert(values[index]);
    }
    return method(owner, ...table.unpack(values, 1, count));
  };
}
