import type { Ranges } from "../ranges";

/** Reads numbers in base 32, in which a number's last digit counts from "0" and its other digits from "]". */
export function unpackNumbers(packed: string): number[] {
  const numbers: number[] = [];
  let value = 0;
  for (const position of $range(1, string.len(packed))) {
    const digit = string.byte(packed, position);
    if (digit >= 93) {
      value = value * 32 + digit - 93;
    } else {
      numbers[numbers.length] = value * 32 + digit - 48;
      value = 0;
    }
  }
  return numbers;
}

/** Reads a set in which each bound is written as its distance from the one before. */
export function unpackRanges(packed: string): Ranges {
  const ranges = unpackNumbers(packed);
  for (const index of $range(1, ranges.length - 1)) ranges[index] = ranges[index] + ranges[index - 1];
  return ranges;
}
