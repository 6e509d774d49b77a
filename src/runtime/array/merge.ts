// How two sorted runs become one, by the rules of TimSort. Node makes the same comparisons in the same order, so a
// comparator that contradicts itself, such as `(a, b) => (a > b ? 1 : -1)`, gives Node's result too.

export type Compare<T> = (left: T, right: T) => number;

export interface Sorter<T> {
  values: T[];
  buffer: T[];
  compare: Compare<T>;
  /** Once a run has won this many comparisons in a row, a merge gallops: it searches for the end of the streak. */
  patience: number;
}

/** Galloping goes on while it finds streaks of this length. */
export const LONG_STREAK = 7;

/** How many of `count` values from `first` pass a test that a leading part passes. The search starts at one end. */
function countLeading<T>(
  values: T[],
  first: number,
  count: number,
  fromEnd: boolean,
  passes: (value: T) => boolean,
): number {
  let low = first;
  let high = first + count;
  for (let distance = 0; distance < count; distance = distance * 2 + 1) {
    const probe = fromEnd ? first + count - 1 - distance : first + distance;
    const hasPassed = passes(values[probe]);
    if (hasPassed) low = probe + 1;
    else high = probe;
    if (hasPassed === fromEnd) break;
  }
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(values[middle])) low = middle + 1;
    else high = middle;
  }
  return low - first;
}

/** What is left of a run: `count` values from `next`, in the direction of the merge. */
interface Run {
  next: number;
  count: number;
  /** The merge has no more to compare once the count is down to this. */
  floor: number;
}

/** A merge of two runs that were copied to the buffer. It fills the values from `target`, by a `step` of 1 or -1. */
interface Merge {
  left: Run;
  right: Run;
  target: number;
  step: number;
}

/** Passes values that have been placed, and tells whether the merge has more to compare. */
function advance(merge: Merge, run: Run, count: number): boolean {
  run.next += merge.step * count;
  run.count -= count;
  merge.target += merge.step * count;
  return merge.left.count > merge.left.floor && merge.right.count > merge.right.floor;
}

function take<T>({ values, buffer }: Sorter<T>, merge: Merge, run: Run, count: number): boolean {
  const behind = merge.step < 0 ? count - 1 : 0;
  table.move(buffer, run.next - behind + 1, run.next - behind + count, merge.target - behind + 1, values);
  return advance(merge, run, count);
}

/** Takes one value at a time. Most of a sort's time is spent here, so it works on local variables. */
function takeUntilStreak<T>({ values, buffer, compare, patience }: Sorter<T>, merge: Merge): boolean {
  const { left, right, target, step } = merge;
  const isBackward = step < 0;
  const leftStop = left.next + step * (left.count - left.floor);
  const rightStop = right.next + step * (right.count - right.floor);
  let leftAt = left.next;
  let rightAt = right.next;
  let leftValue = buffer[leftAt];
  let rightValue = buffer[rightAt];
  let leftStreak = 0;
  let rightStreak = 0;
  for (const at of $range(target, target + step * (left.count + right.count), step)) {
    if ((compare(rightValue, leftValue) ?? 0) < 0 ? isBackward : !isBackward) {
      values[at] = leftValue;
      leftAt += step;
      leftStreak++;
      if (leftAt === leftStop || leftStreak === patience) break;
      leftValue = buffer[leftAt];
      rightStreak = 0;
    } else {
      values[at] = rightValue;
      rightAt += step;
      rightStreak++;
      if (rightAt === rightStop || rightStreak === patience) break;
      rightValue = buffer[rightAt];
      leftStreak = 0;
    }
  }
  advance(merge, left, step * (leftAt - left.next));
  return advance(merge, right, step * (rightAt - right.next));
}

/** Takes whole streaks from each run in turn, until both are short. */
function gallop<T>(sorter: Sorter<T>, merge: Merge): boolean {
  const { buffer, compare } = sorter;
  const { left, right, step } = merge;
  const streakOf = ({ next, count }: Run, isBefore: (value: T) => boolean): number =>
    step > 0
      ? countLeading(buffer, next, count, false, isBefore)
      : count - countLeading(buffer, next - count + 1, count, true, isBefore);
  while (true) {
    const leftStreak = streakOf(left, (value) => !((compare(buffer[right.next], value) ?? 0) < 0));
    if (!take(sorter, merge, left, leftStreak) || !take(sorter, merge, right, 1)) return false;
    const rightStreak = streakOf(right, (value) => (compare(value, buffer[left.next]) ?? 0) < 0);
    if (!take(sorter, merge, right, rightStreak) || !take(sorter, merge, left, 1)) return false;
    if (leftStreak < LONG_STREAK && rightStreak < LONG_STREAK) break;
    sorter.patience = math.max(1, sorter.patience - 1);
  }
  sorter.patience++;
  return true;
}

/**
 * Fills `start` to `end`, from the side of the shorter run. The value that belongs at the near end is known to be the
 * longer run's, and that at the far end the shorter one's.
 */
function interleave<T>(sorter: Sorter<T>, start: number, middle: number, end: number): void {
  table.move(sorter.values, start + 1, end, 1, sorter.buffer);
  const isBackward = middle - start > end - middle;
  const left: Run = { next: isBackward ? middle - start - 1 : 0, count: middle - start, floor: isBackward ? 0 : 1 };
  const right: Run = { next: (isBackward ? end - 1 : middle) - start, count: end - middle, floor: isBackward ? 1 : 0 };
  const merge: Merge = { left, right, target: isBackward ? end - 1 : start, step: isBackward ? -1 : 1 };
  const longer = isBackward ? left : right;
  const shorter = isBackward ? right : left;
  let hasMore = take(sorter, merge, longer, 1);
  while (hasMore) hasMore = takeUntilStreak(sorter, merge) && gallop(sorter, merge);
  take(sorter, merge, longer, longer.count);
  take(sorter, merge, shorter, shorter.count);
}

/** Merges the runs that meet at `middle`, less the values at either end that are in their place already. */
export function mergeRuns<T>(sorter: Sorter<T>, start: number, middle: number, end: number): void {
  const { values, compare } = sorter;
  const inPlace = countLeading(
    values,
    start,
    middle - start,
    false,
    (value) => !((compare(values[middle], value) ?? 0) < 0),
  );
  if (start + inPlace === middle) return;
  const moving = countLeading(
    values,
    middle,
    end - middle,
    true,
    (value) => (compare(value, values[middle - 1]) ?? 0) < 0,
  );
  if (moving > 0) interleave(sorter, start + inPlace, middle, middle + moving);
}
