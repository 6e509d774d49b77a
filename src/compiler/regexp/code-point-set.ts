/** The first and last member of each run of a set, in rising order. */
export type CodePointSet = readonly (readonly [first: number, last: number])[];

export const LAST_CODE_POINT = 0x10ffff;
export const ASCII: CodePointSet = [[0, 0x7f]];
export const SURROGATES: CodePointSet = [[0xd800, 0xdfff]];

export function setOf(...codes: number[]): CodePointSet {
  return unite(codes.map((code) => [code, code]));
}

/** The union of sets whose runs may overlap and come in any order. */
export function unite(...sets: CodePointSet[]): CodePointSet {
  const united: [number, number][] = [];
  for (const [first, last] of sets.flat().sort((one, other) => one[0] - other[0])) {
    const previous = united.at(-1);
    if (previous !== undefined && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else united.push([first, last]);
  }
  return united;
}

export function invert(set: CodePointSet): CodePointSet {
  const firsts = [0, ...set.map(([, last]) => last + 1)];
  return firsts
    .map((first, index) => [first, (set[index]?.[0] ?? LAST_CODE_POINT + 1) - 1] as const)
    .filter(([first, last]) => first <= last);
}

export function subtract(set: CodePointSet, ...removed: CodePointSet[]): CodePointSet {
  return invert(unite(invert(set), ...removed));
}

export function intersect(one: CodePointSet, other: CodePointSet): CodePointSet {
  return subtract(one, invert(other));
}

export function isSubset(set: CodePointSet, superset: CodePointSet): boolean {
  return subtract(set, superset).length === 0;
}

export function overlaps(one: CodePointSet, other: CodePointSet): boolean {
  return intersect(one, other).length > 0;
}

export function sizeOf(set: CodePointSet): number {
  return set.reduce((size, [first, last]) => size + last - first + 1, 0);
}

export function membersOf(set: CodePointSet): number[] {
  return set.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index));
}

/** Writes whole numbers for the runtime's `unpackNumbers`. */
export function packNumbers(numbers: number[]): string {
  const leadingDigits = (value: number): string =>
    value === 0 ? "" : leadingDigits(value >> 5) + String.fromCharCode(93 + (value & 31));
  return numbers.map((value) => leadingDigits(value >> 5) + String.fromCharCode(48 + (value & 31))).join("");
}

/** Writes a set for the runtime's `unpackRanges`. */
export function packSet(set: CodePointSet): string {
  return packNumbers(set.flat().map((bound, index, bounds) => bound - (bounds[index - 1] ?? 0)));
}

export function unpackNumbers(packed: string): number[] {
  const digit = (character: string): number => character.charCodeAt(0) - (character >= "]" ? 93 : 48);
  const numbers = packed.match(/[\]-|]*[0-O]/g) ?? [];
  return numbers.map((digits) => [...digits].reduce((value, character) => value * 32 + digit(character), 0));
}

export function unpackSet(packed: string): CodePointSet {
  const distances = unpackNumbers(packed);
  const runs: [number, number][] = [];
  for (let index = 0; index < distances.length; index += 2) {
    const first = (runs.at(-1)?.[1] ?? 0) + distances[index]!;
    runs.push([first, first + distances[index + 1]!]);
  }
  return runs;
}
