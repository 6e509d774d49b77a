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

function decodeNumbers(text: string): number[] {
  const numbers: number[] = [];
  for (const [digits] of string.gmatch(text, "[^ *]+")) numbers[numbers.length] = tonumber(digits, 36)!;
  return numbers;
}

/**
 * Reads a generated table: `code*count*rise*step value…` for each run, separated by commas, in base 36. The code and the
 * first value are relative to the run before; a count, rise or step that is left out is 1.
 */
export function decodeRuns(encoded: string): Run[] {
  const runs: Run[] = [];
  let code = 0;
  let first = 0;
  for (const [shapeText, valuesText] of string.gmatch(encoded, "([^ ,]+) ([^,]+)")) {
    const shape = decodeNumbers(shapeText);
    const values = decodeNumbers(valuesText);
    code += shape[0];
    first += values[0];
    values[0] = first;
    runs[runs.length] = { code, count: shape[1] ?? 1, rise: shape[2] ?? 1, step: shape[3] ?? 1, values };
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
