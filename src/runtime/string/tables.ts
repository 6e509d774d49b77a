/** Evenly spaced code points whose values differ only in the first, which changes by `rise` from one to the next. */
export interface Run {
  code: number;
  count: number;
  rise: number;
  step: number;
  values: number[];
}

/** Puts off `create` until its result is needed, and keeps that result. */
export function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return (): T => {
    if (value === undefined) value = create();
    return value;
  };
}

/** A table that fills itself on demand. As the replacement in `string.gsub`, it maps known characters at C speed. */
export function memoTable<Key extends string | number, Value>(compute: (key: Key) => Value): Record<Key, Value> {
  const fill = (memo: LuaTable<Key, Value>, key: Key): Value => {
    const value = compute(key);
    memo.set(key, value);
    return value;
  };
  return setmetatable({}, { __index: fill } as object) as Record<Key, Value>;
}

/**
 * Returns a function that reads one number after another from a generated table, and nothing at its end. A number ends
 * in one of the 57 digits from "#", after any of the 34 from "]". Its lowest bit is its sign.
 */
export function numberReader(encoded: string): () => number {
  let position = 0;
  return () => {
    let leading = 0;
    let byte: number;
    while (true) {
      position++;
      byte = string.byte(encoded, position);
      if ((byte as number | undefined) === undefined) return byte;
      if (byte < 93) break;
      leading = leading * 34 + byte - 93;
    }
    const folded = leading * 57 + byte - 35;
    return (folded >>> 1) ^ -(folded & 1);
  };
}

/**
 * Reads a generated table. A run is its code; 4 times the number of its values, plus how many of count, rise and step are
 * given rather than 1; those; and its values. The code and each value are relative to the latest in the same place.
 */
export function decodeRuns(encoded: string): Run[] {
  const read = numberReader(encoded);
  const runs: Run[] = [];
  const latest: number[] = [];
  let code = 0;
  for (let distance: number | undefined = read(); distance !== undefined; distance = read()) {
    code += distance;
    const sizes = read();
    const count = (sizes & 3) > 0 ? read() : 1;
    const rise = (sizes & 3) > 1 ? read() : 1;
    const step = (sizes & 3) > 2 ? read() : 1;
    const values: number[] = [];
    for (const place of $range(0, (sizes >>> 2) - 1)) {
      values[place] = (latest[place] ?? 0) + read();
      latest[place] = values[place];
    }
    runs[runs.length] = { code, count, rise, step, values };
  }
  return runs;
}

/** The values that a table gives `code`, in a new array. */
export function lookUp(runs: Run[], code: number): number[] | undefined {
  let low = 0;
  let high = runs.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (runs[middle].code <= code) low = middle;
    else high = middle - 1;
  }
  const run = runs[low];
  const distance = code - run.code;
  if (distance < 0 || distance >= run.count * run.step || distance % run.step !== 0) return undefined;
  const values = table.move(run.values, 1, run.values.length, 1, [] as number[]);
  values[0] += math.floor(distance / run.step) * run.rise;
  return values;
}

/** The lookup for a table that comes in pieces. It decodes only those that it is asked about. */
export function lookUpInPieces(pieces: string[]): (code: number) => number[] | undefined {
  const firstCodes = memoTable((index: number) => numberReader(pieces[index])());
  const runs = memoTable((index: number) => decodeRuns(pieces[index]));
  return (code) => {
    let index = 0;
    while (index + 1 < pieces.length && firstCodes[index + 1] <= code) index++;
    return lookUp(runs[index], code);
  };
}
