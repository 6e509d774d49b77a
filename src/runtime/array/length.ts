import { toInteger } from "../core/convert";
import type { LuaItems } from "../core/iterator";
import type { Table } from "../core/lua";

// Lua's length operator is unreliable on a table with nil in it, so such an array keeps its length in a metatable.

interface Gapped {
  gappedLength?: number;
  /** Its gaps are slots that were never set, which `forEach` and the like skip, and not undefined elements. */
  isSparse?: boolean;
}

function storedLength(array: unknown[]): number {
  return (getmetatable(array) as Gapped).gappedLength!;
}

function storeAndGrow(array: unknown[], key: unknown, value: unknown): void {
  rawset(array as unknown as Table, key as number, value);
  const meta = getmetatable(array) as Gapped;
  if (typeof key === "number" && key > meta.gappedLength!) meta.gappedLength = key;
}

function hasGaps(array: unknown[]): boolean {
  const meta = getmetatable(array) as Gapped | undefined;
  return meta !== undefined && meta.gappedLength !== undefined;
}

function storeLength(array: unknown[], length: number): void {
  if (hasGaps(array)) (getmetatable(array) as Gapped).gappedLength = length;
  else setmetatable(array, { gappedLength: length, __len: storedLength, __newindex: storeAndGrow } as object);
}

/** Makes `length` the length of an array that was filled raw, and holds nothing beyond it. */
export function setLength<T>(array: T[], length: number): T[] {
  let index = hasGaps(array) ? -1 : 0;
  while (index >= 0 && index < length && array[index] !== undefined) index++;
  if (index < length) storeLength(array, length);
  return array;
}

export function isSparse(array: unknown[]): boolean {
  return (getmetatable(array) as Gapped | undefined)?.isSparse === true;
}

export function setSparse(array: unknown[], sparse: boolean): void {
  if (hasGaps(array)) (getmetatable(array) as Gapped).isSparse = sparse;
}

/** Whether there is an element at `index`, be it undefined. */
export function hasElement(array: unknown[], index: number): boolean {
  return array[index] !== undefined || (index < array.length && !isSparse(array));
}

/** `array[index] = value`. */
export function arraySet<T>(array: T[], index: number, value: T): void {
  if (value === undefined || (index > 0 && array[index - 1] === undefined)) {
    const length = array.length;
    storeLength(array, math.max(length, index + 1));
    if (value === undefined || index > length) setSparse(array, value !== undefined);
  }
  array[index] = value;
}

/** `array.length = length`. */
export function arrayResize(array: unknown[], length: number): void {
  if (length < 0 || length >= 2 ** 32 || toInteger(length) !== length) throw new RangeError("Invalid array length");
  const grows = length > array.length;
  truncate(array, length);
  if (grows) setSparse(array, true);
}

export function truncate(array: unknown[], length: number): void {
  const old = array.length;
  for (const index of $range(old - 1, length, -1)) array[index] = undefined;
  if (length > old || hasGaps(array)) storeLength(array, length);
}

function nextItem(array: unknown[], position: number): LuaMultiReturn<[number?, unknown?]> {
  return position < array.length ? $multi(position + 1, array[position]) : $multi();
}

/** Like `ipairs`, but does not stop at undefined. */
export function items<T>(array: T[]): LuaItems<T> {
  return (hasGaps(array) ? $multi(nextItem, array, 0) : ipairs(array)) as never;
}

/** The same for an array that may be given undefined while the loop runs. */
export function itemsWithGaps<T>(array: T[]): LuaItems<T> {
  return $multi(nextItem, array, 0) as never;
}
