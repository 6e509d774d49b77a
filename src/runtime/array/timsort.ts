import { swap } from "./change";
import { LONG_STREAK, mergeRuns, type Compare, type Sorter } from "./merge";

const LONGEST_INSERTION = 64;

/** A length for insertion that cuts `count` into a power of two of runs, or a few less. */
function shortestRun(count: number): number {
  let parts = 1;
  while (count >= LONGEST_INSERTION * parts) parts *= 2;
  return math.ceil(count / parts);
}

/** Gives the end of the values from `start` that rise, or that fall and are turned around. */
function naturalRun<T>(values: T[], start: number, count: number, compare: Compare<T>): number {
  if (start + 1 >= count) return count;
  const fallsAt = (index: number): boolean => (compare(values[index], values[index - 1]) ?? 0) < 0;
  const falls = fallsAt(start + 1);
  let end = start + 2;
  while (end < count && fallsAt(end) === falls) end++;
  for (let low = start, high = end - 1; falls && low < high; low++, high--) swap(values, low, high);
  return end;
}

/** Inserts the values from `sorted` to `end` into the run before them. */
function extendRun<T>(values: T[], start: number, sorted: number, end: number, compare: Compare<T>): void {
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

/**
 * Merges the latest runs until each is longer than the next two together, or until one is left if `isFinal`. `bounds`
 * holds the end of each run, the latest first, and then 0.
 */
function balanceRuns<T>(sorter: Sorter<T>, bounds: number[], isFinal: boolean): void {
  const size = (run: number): number => (run + 1 < bounds.length ? bounds[run] - bounds[run + 1] : Infinity);
  while (bounds.length > 2) {
    const isBalanced =
      size(1) > size(0) && size(2) > size(1) + size(0) && (bounds.length < 5 || size(3) > size(2) + size(1));
    if (isBalanced && !isFinal) return;
    const later = size(2) < size(0) ? 1 : 0;
    mergeRuns(sorter, bounds[later + 2], bounds[later + 1], bounds[later]);
    table.remove(bounds, later + 2);
  }
}

/** The stable sort that Node uses. Lua's own is not stable, and fails on a comparator that contradicts itself. */
export function timSort<T>(values: T[], count: number, compare: Compare<T>): T[] {
  if (count < LONGEST_INSERTION) {
    extendRun(values, 0, naturalRun(values, 0, count, compare), count, compare);
    return values;
  }
  const sorter: Sorter<T> = { values, buffer: [], compare, patience: LONG_STREAK };
  const shortest = shortestRun(count);
  const bounds = [0];
  while (bounds[0] < count) {
    const start = bounds[0];
    const sorted = naturalRun(values, start, count, compare);
    const end = math.max(sorted, math.min(start + shortest, count));
    extendRun(values, start, sorted, end, compare);
    table.insert(bounds, 1, end);
    balanceRuns(sorter, bounds, end === count);
  }
  return values;
}
