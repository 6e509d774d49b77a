/** A set of code points or of bytes: the first and last member of each run, in rising order. */
export type Ranges = number[];

export const LAST_CODE_POINT = 0x10ffff;

export function rangesContain(ranges: Ranges, member: number): boolean {
  let low = 0;
  let high = (ranges.length >>> 1) - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (member < ranges[2 * middle]) high = middle - 1;
    else if (member > ranges[2 * middle + 1]) low = middle + 1;
    else return true;
  }
  return false;
}

/** The union of sets whose runs may overlap and come in any order. */
export function uniteRanges(sets: Ranges[]): Ranges {
  // With both ends packed in one integer, Lua's sort needs no callback.
  const packed: number[] = [];
  for (const set of sets) {
    for (const index of $range(0, set.length - 1, 2)) packed[packed.length] = (set[index] << 21) | set[index + 1];
  }
  table.sort(packed);
  const united: Ranges = [];
  let count = 0;
  for (const run of packed) {
    const first = run >>> 21;
    const last = run & 0x1fffff;
    if (count === 0 || first > united[count - 1] + 1) {
      united[count] = first;
      united[count + 1] = last;
      count += 2;
    } else if (last > united[count - 1]) {
      united[count - 1] = last;
    }
  }
  return united;
}

export function invertRanges(ranges: Ranges): Ranges {
  const inverse: Ranges = [];
  let first = 0;
  for (const index of $range(0, ranges.length, 2)) {
    const last = index < ranges.length ? ranges[index] - 1 : LAST_CODE_POINT;
    if (first <= last) {
      inverse[inverse.length] = first;
      inverse[inverse.length] = last;
    }
    if (index < ranges.length) first = ranges[index + 1] + 1;
  }
  return inverse;
}

export function subtractRanges(ranges: Ranges, removed: Ranges): Ranges {
  return invertRanges(uniteRanges([invertRanges(ranges), removed]));
}

export function intersectRanges(one: Ranges, other: Ranges): Ranges {
  return subtractRanges(one, invertRanges(other));
}
