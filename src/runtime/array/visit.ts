import { setLength } from "./length";

export type Visit<T> = (value: T, index: number, array: T[]) => unknown;
type Reduce<T> = (total: unknown, value: T, index: number, array: T[]) => unknown;

// A callback may shorten the array, and what it removes is not visited.

/** @builtin Array.prototype.forEach */
export function arrayForEach<T>(array: T[], visit: Visit<T>): void {
  for (const index of $range(0, array.length - 1)) {
    const value = array[index];
    if (value !== undefined || index < array.length) visit(value, index, array);
  }
}

/** @builtin Array.prototype.map */
export function arrayMap<T>(array: T[], convert: Visit<T>): unknown[] {
  const result: unknown[] = [];
  const length = array.length;
  for (const index of $range(0, length - 1)) result[index] = convert(array[index], index, array);
  return setLength(result, length);
}

/** @builtin Array.prototype.filter */
export function arrayFilter<T>(array: T[], test: Visit<T>): T[] {
  const result: T[] = [];
  let count = 0;
  for (const index of $range(0, array.length - 1)) {
    const value = array[index];
    if ((value !== undefined || index < array.length) && test(value, index, array)) {
      result[count] = value;
      count++;
    }
  }
  return getmetatable(array) === undefined ? result : setLength(result, count);
}

function fold<T>(array: T[], combine: Reduce<T>, step: number, ...initial: unknown[]): unknown {
  let first = step > 0 ? 0 : array.length - 1;
  let total = initial[0];
  if (select("#", ...initial) === 0) {
    if (array.length === 0) throw new TypeError("Reduce of empty array with no initial value");
    total = array[first];
    first += step;
  }
  for (const index of $range(first, step > 0 ? array.length - 1 : 0, step))
    total = combine(total, array[index], index, array);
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
