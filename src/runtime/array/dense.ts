// For the kit's core, where no array holds undefined, a test gives a boolean, and a position is a whole number from 0.

/** @builtin Array.prototype.filter[dense] */
export function denseFilter<T>(array: T[], test: (value: T, index: number) => boolean): T[] {
  const result: T[] = [];
  for (const [position, value] of ipairs(array)) if (test(value, position - 1)) result.push(value);
  return result;
}

/** @builtin Array.prototype.some[dense] */
export function denseSome<T>(array: T[], test: (value: T) => boolean): boolean {
  for (const value of array) if (test(value)) return true;
  return false;
}

/** @builtin Array.prototype.includes[dense] */
export function denseIncludes<T>(array: T[], wanted: T): boolean {
  for (const value of array) if (value === wanted) return true;
  return false;
}

/** @builtin Array.prototype.slice[dense] */
export function denseSlice<T>(array: T[], start: number, end?: number): T[] {
  return table.move(array, start + 1, end ?? array.length, 1, []);
}

/** An array literal with spreads in it. */
export function denseJoin<T>(...pieces: T[][]): T[] {
  const result: T[] = [];
  for (const piece of pieces) table.move(piece, 1, piece.length, result.length + 1, result);
  return result;
}
