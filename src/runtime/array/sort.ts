import { toText } from "../core/convert";
import { arrayAppend } from "./build";
import { swap } from "./change";
import { filledOf, hasElement } from "./length";

type Compare<T> = (left: T, right: T) => number;

const shortRun = 64;

/** Sorts a short stretch with the comparisons that Node makes, so that even a careless comparator gives its order. */
function sortRun<T>(values: T[], start: number, end: number, compare: Compare<T>): void {
  const comesFirst = (later: T, earlier: T): boolean => (compare(later, earlier) ?? 0) < 0;
  if (end - start < 2) return;
  const falls = comesFirst(values[start + 1], values[start]);
  let sorted = start + 2;
  while (sorted < end && comesFirst(values[sorted], values[sorted - 1]) === falls) sorted++;
  for (let low = start, high = sorted - 1; falls && low < high; low++, high--) swap(values, low, high);
  for (const index of $range(sorted, end - 1)) {
    const value = values[index];
    let low = start;
    let high = index;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((compare(value, values[middle]) ?? 0) < 0) high = middle;
      else low = middle + 1;
    }
    table.move(values, low + 1, index, low + 2);
    values[low] = value;
  }
}

/** A stable merge sort. Lua's own is not stable, and fails on a comparator that contradicts itself. */
function mergeSort<T>(values: T[], count: number, compare: Compare<T>): T[] {
  let source = values;
  let target: T[] = [];
  for (const start of $range(0, count - 1, shortRun))
    sortRun(source, start, math.min(start + shortRun, count), compare);
  for (let width = shortRun; width < count; width *= 2) {
    for (const start of $range(0, count - 1, width * 2)) {
      const middle = math.min(start + width, count);
      const end = math.min(middle + width, count);
      let left = start;
      let right = middle;
      for (const index of $range(start, end - 1)) {
        // The later element comes first in the call, as in Node, so `a < b ? -1 : 1` keeps equal ones in order.
        if (right < end && (left >= middle || (compare(source[right], source[left]) ?? 0) < 0))
          target[index] = source[right++];
        else target[index] = source[left++];
      }
    }
    const sorted = target;
    target = source;
    source = sorted;
  }
  return source;
}

/** Sorts the defined values with `sort`, and puts the undefined ones after them, and the empty slots last. */
function sortDefined<T>(array: T[], sort: (values: T[]) => T[]): T[] {
  const length = array.length;
  const defined: T[] = [];
  let present = 0;
  for (const index of $range(0, length - 1)) {
    if (array[index] !== undefined) defined[defined.length] = array[index];
    if (array[index] !== undefined || hasElement(array, index)) present++;
  }
  const filled = filledOf(array);
  if (filled !== undefined) for (const index of $range(0, length - 1)) filled[index] = index < present || undefined;
  return table.move(sort(defined), 1, length, 1, array);
}

/** @builtin Array.prototype.sort(function) */
export function sortBy<T>(array: T[], compare: Compare<T>): T[] {
  return sortDefined(array, (values) => mergeSort(values, values.length, compare));
}

/** @builtin Array.prototype.sort[string] */
export function sortStrings(array: string[]): string[] {
  return sortDefined(array, (values) => {
    table.sort(values);
    return values;
  });
}

function compareAsText(left: unknown, right: unknown): number {
  return toText(left) < toText(right) ? -1 : 0;
}

/** @builtin Array.prototype.sort */
export function arraySort<T>(array: T[], compare: Compare<T> = compareAsText): T[] {
  return sortBy(array, compare);
}

/** @builtin Array.prototype.toSorted(function) */
export function toSortedBy<T>(array: T[], compare: Compare<T>): T[] {
  return sortBy(arrayAppend([], array), compare);
}

/** @builtin Array.prototype.toSorted */
export function arrayToSorted<T>(array: T[], compare?: Compare<T>): T[] {
  return arraySort(arrayAppend([], array), compare);
}

/**
 * Null, unlike undefined, is compared like any other value.
 * @builtin Array.prototype.sort[null]
 */
export function sortWithNulls<T>(array: T[], compare?: Compare<T>): T[] {
  const byText: Compare<T> = (left, right) => compareAsText(left ?? "null", right ?? "null");
  const count = array.length;
  const values = table.move(array, 1, count, 1, [] as T[]);
  return table.move(mergeSort(values, count, compare ?? byText), 1, count, 1, array);
}

/** @builtin Array.prototype.toSorted[null] */
export function toSortedWithNulls<T>(array: T[], compare?: Compare<T>): T[] {
  return sortWithNulls(arrayAppend([], array), compare);
}
