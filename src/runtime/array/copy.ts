import { toInteger } from "../core/convert";
import { isArray } from "../core/kinds";
import { arrayAppend } from "./build";
import { filledOf, hasElement, putElement } from "./length";
import { clampIndex } from "./positions";
import { copySlots } from "./slots";
import type { Visit } from "./visit";

/**
 * @builtin Array.prototype.slice()
 * @builtin Array.prototype.slice(whole,undefined)
 * @builtin Array.prototype.slice(whole,whole)
 */
export function sliceBetween<T>(array: T[], start = 0, end = Infinity): T[] {
  const from = clampIndex(start, array.length);
  return copySlots(array, from, math.max(0, clampIndex(end, array.length) - from), [], 0);
}

/** @builtin Array.prototype.slice */
export function arraySlice<T>(array: T[], start?: number, end?: number): T[] {
  return sliceBetween(array, toInteger(start), end === undefined ? undefined : toInteger(end));
}

function appendFlattened(result: unknown[], value: unknown, depth: number): void {
  if (depth < 0 || !isArray(value)) putElement(result, result.length, value);
  else if (depth === 0 && filledOf(value) === undefined) arrayAppend(result, value);
  else {
    for (const index of $range(0, value.length - 1)) {
      if (hasElement(value, index)) appendFlattened(result, value[index], depth - 1);
    }
  }
}

/** @builtin Array.prototype.concat */
export function arrayConcat(array: unknown[], ...values: unknown[]): unknown[] {
  const result = copySlots(array, 0, array.length, [], 0);
  for (const index of $range(0, select("#", ...values) - 1)) {
    const value = values[index];
    if (isArray(value)) copySlots(value, 0, value.length, result, result.length);
    else putElement(result, result.length, value);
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
