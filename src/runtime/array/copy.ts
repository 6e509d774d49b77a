import { toInteger } from "../core/convert";
import { isArray } from "../core/kinds";
import { arrayAppend } from "./build";
import { arraySet, hasElement, isSparse, setLength, setSparse } from "./length";
import { clampPosition } from "./positions";
import type { Visit } from "./visit";

/** @builtin Array.prototype.slice */
export function arraySlice<T>(array: T[], start?: number, end?: number): T[] {
  const length = array.length;
  const from = clampPosition(start, length, 0);
  const to = math.max(from, clampPosition(end, length, length));
  const copy = table.move(array, from + 1, to, 1, [] as T[]);
  if (getmetatable(array) !== undefined) setSparse(setLength(copy, to - from), isSparse(array));
  return copy;
}

function appendFlattened(result: unknown[], value: unknown, depth: number): void {
  if (depth < 0 || !isArray(value)) arraySet(result, result.length, value);
  else if (depth === 0 && !isSparse(value)) arrayAppend(result, value);
  else {
    for (const index of $range(0, value.length - 1)) {
      if (hasElement(value, index)) appendFlattened(result, value[index], depth - 1);
    }
  }
}

/** @builtin Array.prototype.concat */
export function arrayConcat(array: unknown[], ...values: unknown[]): unknown[] {
  const result = arrayAppend([], array);
  for (const index of $range(0, select("#", ...values) - 1)) {
    const value = values[index];
    arrayAppend(result, isArray(value) ? value : [value]);
  }
  return result;
}

/** @builtin Array.prototype.flat */
export function arrayFlat(array: unknown[], depth = 1): unknown[] {
  const result: unknown[] = [];
  appendFlattened(result, array, math.max(0, toInteger(depth)));
  return result;
}

/** @builtin Array.prototype.flatMap */
export function arrayFlatMap<T>(array: T[], convert: Visit<T>): unknown[] {
  const result: unknown[] = [];
  for (const index of $range(0, array.length - 1)) {
    if (hasElement(array, index)) appendFlattened(result, convert(array[index], index, array), 0);
  }
  return result;
}
