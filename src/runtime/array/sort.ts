import { toText } from "../core/convert";
import { arrayAppend } from "./build";
import { filledOf, hasElement } from "./length";
import type { Compare } from "./merge";
import { timSort } from "./timsort";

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
  return sortDefined(array, (values) => timSort(values, values.length, compare));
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

/** @builtin Array.prototype.toSorted[string] */
export function toSortedStrings(array: string[]): string[] {
  return sortStrings(arrayAppend([], array));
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
  return table.move(timSort(values, count, compare ?? byText), 1, count, 1, array);
}

/** @builtin Array.prototype.toSorted[null] */
export function toSortedWithNulls<T>(array: T[], compare?: Compare<T>): T[] {
  return sortWithNulls(arrayAppend([], array), compare);
}
