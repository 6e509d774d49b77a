import { arrayAppend } from "./build";
import type { Compare } from "./merge";

// For the library, whose comparators never contradict themselves. Any stable sort then gives Node's order.

function sortRange<T>(array: T[], start: number, end: number, compare: Compare<T>): void {
  if (end - start < 2) return;
  const middle = (start + end) >>> 1;
  sortRange(array, start, middle, compare);
  sortRange(array, middle, end, compare);
  let next = middle;
  let place = start;
  for (const value of table.move(array, start + 1, middle, 1, [] as T[])) {
    for (; next < end && (compare(array[next], value) ?? 0) < 0; next++, place++) array[place] = array[next];
    array[place] = value;
    place++;
  }
}

/** @builtin Array.prototype.sort(function)[trusted] */
export function mergeSort<T>(array: T[], compare: Compare<T>): T[] {
  sortRange(array, 0, array.length, compare);
  return array;
}

/** @builtin Array.prototype.toSorted(function)[trusted] */
export function mergeSorted<T>(array: T[], compare: Compare<T>): T[] {
  return mergeSort(arrayAppend([], array), compare);
}
