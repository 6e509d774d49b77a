import { rangesContain, uniteRanges, type Ranges } from "../ranges";
import { LEGACY_CASE_CYCLES, UNICODE_CASE_CYCLES } from "./cases.generated";
import { unpackNumbers } from "./packing";

/** Adds to a set whatever the `i` flag takes to be the same letter as one of its members. */
export type CaseCloser = (ranges: Ranges) => Ranges;

/** The most code points that are one letter, as with θ, ϑ, ϴ and Θ. */
const LONGEST_CYCLE = 4;

/**
 * The cases of a letter form a cycle. `runs` holds three numbers for each run of code points: its first, its last, and
 * the case that follows its first. Where that is 0, the run is made of pairs that follow each other.
 */
function nextCases(runs: number[], ranges: Ranges): Ranges {
  const next: Ranges = [];
  for (const index of $range(0, ranges.length - 1, 2)) {
    for (const run of $range(0, runs.length - 1, 3)) {
      const start = runs[run];
      if (start > ranges[index + 1]) break;
      if (runs[run + 1] < ranges[index]) continue;
      const first = math.max(ranges[index], start) - start;
      const last = math.min(ranges[index + 1], runs[run + 1]) - start;
      const target = runs[run + 2];
      next[next.length] = target === 0 ? start + (first & ~1) : target + first;
      next[next.length] = target === 0 ? start + (last | 1) : target + last;
    }
  }
  return next;
}

function caseCloser(packed: string): CaseCloser {
  const runs = unpackNumbers(packed);
  for (const run of $range(0, runs.length - 1, 3)) {
    if (run > 0) runs[run] = runs[run] + runs[run - 2];
    runs[run + 1] = runs[run + 1] + runs[run];
  }
  return (ranges) => {
    const sets = [ranges];
    for (const turn of $range(1, LONGEST_CYCLE - 1)) sets[turn] = nextCases(runs, sets[turn - 1]);
    return uniteRanges(sets);
  };
}

/** The `i` flag alone joins letters that have the same upper case. */
export function legacyCases(): CaseCloser {
  return caseCloser(LEGACY_CASE_CYCLES);
}

/** With `u`, the `i` flag follows Unicode's simple case folding. */
export function unicodeCases(): CaseCloser {
  return caseCloser(UNICODE_CASE_CYCLES);
}

export function isSameLetter(closeCases: CaseCloser, one: number, other: number): boolean {
  return one === other || rangesContain(closeCases([one, one]), other);
}
