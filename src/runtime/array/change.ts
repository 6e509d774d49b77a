import { toInteger } from "../core/convert";
import { arrayAppend, arrayOf } from "./build";
import { arraySlice } from "./copy";
import { filledOf, putElement, truncate } from "./length";
import { clampPosition } from "./positions";
import { checkGrowth, copyEmptySlots, copySlots } from "./slots";

/** @builtin Array.prototype.push */
export function arrayPush<T>(array: T[], ...values: T[]): number {
  const start = array.length;
  const count = select("#", ...values);
  for (const index of $range(0, count - 1)) putElement(array, start + index, values[index]);
  checkGrowth(start + count);
  return start + count;
}

/**
 * Ends an array from which Lua has removed an element.
 * @onlyWith storeLength
 */
export function shortenSparse(array: unknown[], length: number): void {
  truncate(array, length);
}

/** @builtin Array.prototype.pop */
export function arrayPop<T>(array: T[]): T | undefined {
  const last = array.length - 1;
  if (last < 0) return undefined;
  const value = table.remove(array);
  shortenSparse(array, last);
  return value;
}

/** @builtin Array.prototype.shift */
export function arrayShift<T>(array: T[]): T | undefined {
  const last = array.length - 1;
  if (last < 0) return undefined;
  copyEmptySlots(array, 1, last, array, 0);
  const value = table.remove(array, 1);
  shortenSparse(array, last);
  return value;
}

/** Puts `values` in place of `count` elements from `start`. */
function replaceRange<T>(array: T[], start: number, count: number, values: T[]): void {
  const length = array.length;
  const added = values.length;
  // Growing first leaves no nil, at which Lua might take the array to end.
  for (const index of $range(length, length + added - count - 1)) array[index] = false as T;
  copySlots(array, start + count, length - start - count, array, start + added);
  copySlots(values, 0, added, array, start);
  truncate(array, length + added - count);
}

/** @builtin Array.prototype.unshift */
export function arrayUnshift<T>(array: T[], ...values: T[]): number {
  replaceRange(array, 0, 0, arrayOf(...values));
  return array.length;
}

/** @builtin Array.prototype.splice */
export function arraySplice<T>(array: T[], ...rest: unknown[]): T[] {
  const given = arrayOf(...rest);
  const length = array.length;
  const start = clampPosition(given[0] as number, length, 0);
  const wanted = given.length === 1 ? length : toInteger(given[1]);
  const count = math.max(0, math.min(wanted, length - start));
  const removed = arraySlice(array, start, start + count);
  replaceRange(array, start, count, arraySlice(given, 2) as T[]);
  return removed;
}

/** @builtin Array.prototype.toSpliced */
export function arrayToSpliced<T>(array: T[], ...rest: unknown[]): T[] {
  const copy = arrayAppend([], array);
  arraySplice(copy, ...rest);
  return copy;
}

export function swap(array: unknown[], one: number, other: number): void {
  const value = array[one];
  array[one] = array[other];
  array[other] = value;
}

/** @builtin Array.prototype.reverse */
export function arrayReverse<T>(array: T[]): T[] {
  const filled = filledOf(array);
  for (let low = 0, high = array.length - 1; low < high; low++, high--) {
    swap(array, low, high);
    if (filled !== undefined) swap(filled, low, high);
  }
  return array;
}

/** @builtin Array.prototype.toReversed */
export function arrayToReversed<T>(array: T[]): T[] {
  return arrayReverse(arrayAppend([], array));
}

/** @builtin Array.prototype.fill */
export function arrayFill<T>(array: T[], value: T, start?: number, end?: number): T[] {
  const length = array.length;
  for (const index of $range(clampPosition(start, length, 0), clampPosition(end, length, length) - 1)) {
    putElement(array, index, value);
  }
  return array;
}

/** @builtin Array.prototype.copyWithin */
export function arrayCopyWithin<T>(array: T[], target: number, start: number, end?: number): T[] {
  const length = array.length;
  const to = clampPosition(target, length, 0);
  const from = clampPosition(start, length, 0);
  const count = math.min(clampPosition(end, length, length) - from, length - to);
  return copySlots(array, from, math.max(0, count), array, to);
}

/** @builtin Array.prototype.with */
export function arrayWith<T>(array: T[], position: number, value: T): T[] {
  const index = toInteger(position) < 0 ? array.length + toInteger(position) : toInteger(position);
  if (index < 0 || index >= array.length) throw new RangeError(`Invalid index : ${position}`);
  const copy = arrayAppend([], array);
  putElement(copy, index, value);
  return copy;
}
