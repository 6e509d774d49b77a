import { toInteger } from "../core/convert";
import { readField } from "../core/dynamic";
import { forEachValue, hasIterator, iterate, openIterator } from "../core/iterator";
import { attempt } from "../core/nesting";
import { arrayResize, checkLength, putElement, setLength } from "./length";

/** @builtin Array.of */
export function arrayOf<T>(...values: T[]): T[] {
  return setLength(values, select("#", ...values));
}

/** @builtin new Array @builtin Array() */
export function createArray(...values: unknown[]): unknown[] {
  if (select("#", ...values) !== 1 || typeof values[0] !== "number") return arrayOf(...values);
  const array: unknown[] = [];
  arrayResize(array, values[0]);
  return array;
}

/** `array.push(...values)`, however many there are. */
export function arrayAppend<T>(array: T[], values: T[]): T[] {
  return appendSparse(array, values) ?? table.move(values, 1, values.length, array.length + 1, array);
}

/** @onlyWith storeLength */
export function appendSparse<T>(array: T[], values: T[]): T[] | undefined {
  if (getmetatable(values) === undefined) return undefined;
  const start = array.length;
  for (const index of $range(0, values.length - 1)) putElement(array, start + index, values[index]);
  return array;
}

/** An array literal with spreads in it. */
export function joinArrays(...pieces: unknown[][]): unknown[] {
  const result: unknown[] = [];
  for (const index of $range(0, select("#", ...pieces) - 1)) arrayAppend(result, pieces[index]);
  return result;
}

type LuaStep<T> = (state: unknown, control: unknown) => LuaMultiReturn<[unknown, T]>;

/** The values of a Lua iterator, which gives each as its second result. */
export function collectSteps<T>(step: LuaStep<T>, state?: unknown, initial?: unknown): T[] {
  const result: T[] = [];
  let count = 0;
  let [control, value] = step(state, initial);
  while (control !== undefined) {
    result[count] = value;
    count++;
    [control, value] = step(state, control);
  }
  return setLength(result, count);
}

/** The values of an iterable. */
export function toArray<T>(source: Iterable<T>): T[] {
  const [step, state, initial] = (
    iterate as unknown as (source: unknown) => LuaMultiReturn<[LuaStep<T>, unknown, unknown]>
  )(source);
  return collectSteps(step, state, initial);
}

/** @builtin Array.from(array,undefined) */
export function copyArray<T>(array: T[]): T[] {
  return arrayAppend([], array);
}

/** As many values of an iterable as a pattern takes. */
export function firstValues(source: Iterable<unknown>, count: number): unknown[] {
  const result: unknown[] = [];
  const [step, close] = openIterator(source);
  for (const index of $range(0, count - 1)) {
    const [more, value] = step();
    if (more === undefined) break;
    result[index] = value;
  }
  close();
  return result;
}

/** @builtin Array.from(length,function) */
export function arrayOfLength(
  source: { length: unknown },
  convert: (value: undefined, index: number) => unknown,
): unknown[] {
  const result: unknown[] = [];
  const length = math.max(0, toInteger(source.length));
  checkLength(length);
  for (const index of $range(0, length - 1)) result[index] = convert(undefined, index);
  return setLength(result, length);
}

/** @builtin Array.from */
export function arrayFrom(source: unknown, convert?: (value: unknown, index: number) => unknown): unknown[] {
  const result: unknown[] = [];
  let count = 0;
  const add = (value: unknown): void => {
    result[count] = convert === undefined ? value : convert(value, count);
    count++;
  };
  if (source === undefined || hasIterator(source)) {
    forEachValue(source as Iterable<unknown>, add, attempt);
  } else {
    const length = math.max(0, toInteger(readField(source, "length")));
    checkLength(length);
    for (const index of $range(0, length - 1)) add(readField(source, tostring(index)));
  }
  return setLength(result, count);
}
