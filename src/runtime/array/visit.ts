import { refuse } from "../core/refuse";
import { holdsUndefined, keepLength, putElement, setLength } from "./length";
import { keepSlotEmpty } from "./slots";

export type Visit<T> = (value: T, index: number, array: T[]) => unknown;
type Reduce<T> = (total: unknown, value: T, index: number, array: T[]) => unknown;

// Empty slots are not visited, nor is what a callback removes. The first test spares most elements a call.

/** @builtin Array.prototype.forEach */
export function arrayForEach<T>(array: T[], visit: Visit<T>): void {
  for (const index of $range(0, array.length - 1)) {
    const value = array[index];
    if (value !== undefined || holdsUndefined(array, index)) visit(value, index, array);
  }
}

/** @builtin Array.prototype.map */
export function arrayMap<T>(array: T[], convert: Visit<T>): unknown[] {
  const result: unknown[] = [];
  const length = array.length;
  for (const index of $range(0, length - 1)) {
    const value = array[index];
    if (value === undefined && !holdsUndefined(array, index)) {
      keepSlotEmpty(result, index);
      continue;
    }
    const converted = convert(value, index, array);
    if (converted === undefined) putElement(result, index, converted);
    else result[index] = converted;
  }
  return result.length < length ? setLength(result, length) : result;
}

/** @builtin Array.prototype.map(total)[trusted] @builtin Array.prototype.map[dense] */
export function mapDefined<T>(array: T[], convert: Visit<T>): unknown[] {
  const result: unknown[] = [];
  for (const index of $range(0, array.length - 1)) result[index] = convert(array[index], index, array);
  return result;
}

/** @builtin Array.prototype.filter */
export function arrayFilter<T>(array: T[], test: Visit<T>): T[] {
  const result: T[] = [];
  let count = 0;
  for (const index of $range(0, array.length - 1)) {
    const value = array[index];
    if ((value !== undefined || holdsUndefined(array, index)) && test(value, index, array)) {
      result[count] = value;
      count++;
    }
  }
  keepLength(result, count, array);
  return result;
}

function fold<T>(array: T[], combine: Reduce<T>, step: number, ...initial: unknown[]): unknown {
  const last = array.length - 1;
  let total = initial[0];
  let hasTotal = select("#", ...initial) > 0;
  for (const index of $range(step > 0 ? 0 : last, step > 0 ? last : 0, step)) {
    const value = array[index];
    if (value === undefined && !holdsUndefined(array, index)) continue;
    if (hasTotal) total = combine(total, value, index, array);
    else total = value;
    hasTotal = true;
  }
  if (!hasTotal) refuse("Reduce of empty array with no initial value");
  return total;
}

/** @builtin Array.prototype.reduce */
export function arrayReduce<T>(array: T[], combine: Reduce<T>, ...initial: unknown[]): unknown {
  return fold(array, combine, 1, ...initial);
}

/** @builtin Array.prototype.reduceRight */
export function arrayReduceRight<T>(array: T[], combine: Reduce<T>, ...initial: unknown[]): unknown {
  return fold(array, combine, -1, ...initial);
}
