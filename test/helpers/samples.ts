import fc from "fast-check";

/** Argument lists from a fixed seed. For a longer run with other values, set TSFILTER_FUZZ to a multiplier. */
export function samples<T extends unknown[]>(
  count: number,
  ...generators: { [K in keyof T]: fc.Arbitrary<T[K]> }
): T[] {
  const scale = Number(process.env.TSFILTER_FUZZ ?? 1);
  return fc.sample(fc.tuple<T>(...generators), { seed: scale, numRuns: count * scale });
}

/** Text made of the given pieces. */
export function textOf(pieces: Iterable<string>, maxLength = 12): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: "max" });
}
