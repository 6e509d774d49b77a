import { toInteger } from "../../values/convert";
import { throwRangeError } from "../../values/errors";
import type { Value } from "../../values/types";

const asInteger = math.tointeger as (value: Value) => number | undefined;

/** A position from 0 to `length`. A negative one counts back from the end, and an undefined one is `fallback`. */
export function relativeIndex(position: Value, length: number, fallback: number): number {
  if (position === undefined) return fallback;
  const index = asInteger(position) ?? toInteger(position);
  if (index >= 0) return index < length ? index : length;
  return index > -length ? length + index : 0;
}

/** A position that is not negative, though it may be infinite. */
export function clampedIndex(position: Value): number {
  const index = asInteger(position) ?? toInteger(position);
  return index > 0 ? index : 0;
}

/** A size or an offset, which must lie from 0 to `most`. */
export function checkedIndex(value: Value, most: number, problem: string): number {
  const index = toInteger(value);
  return index >= 0 && index <= most ? index : throwRangeError(problem);
}
