import { toInteger } from "../core/convert";
import type { LuaItems } from "../core/iterator";
import type { Table } from "../core/lua";
import { refuse } from "../core/refuse";

// Lua's length operator is unreliable on a table with nil in it, so such an array keeps its length in a metatable.

type Filled = (true | undefined)[];

interface SparseMeta {
  sparseLength?: number;
  /** Present if some nils are empty slots, which `forEach` and the like skip. It lists those that hold undefined. */
  filled?: Filled;
}

const INVALID_LENGTH = "Invalid array length";

function storedLength(array: unknown[]): number {
  return (getmetatable(array) as SparseMeta).sparseLength!;
}

function storeAndGrow(array: unknown[], key: unknown, value: unknown): void {
  rawset(array as unknown as Table, key as number, value);
  const meta = getmetatable(array) as SparseMeta;
  if (key === 2 ** 32) refuse(INVALID_LENGTH, "RangeError");
  if (typeof key === "number" && key > meta.sparseLength! && key % 1 === 0 && key < 2 ** 32) meta.sparseLength = key;
}

export function isSparse(array: unknown[]): boolean {
  const meta = getmetatable(array) as SparseMeta | undefined;
  return meta !== undefined && meta.sparseLength !== undefined;
}

/** Every sparse array comes from here. An output without this needs none of the functions that wait for it. */
export function storeLength(array: unknown[], length: number): void {
  if (isSparse(array)) (getmetatable(array) as SparseMeta).sparseLength = length;
  else setmetatable(array, { sparseLength: length, __len: storedLength, __newindex: storeAndGrow } as object);
}

/** Makes `length` the length of an array that was filled raw, and holds nothing beyond it. */
export function setLength<T>(array: T[], length: number): T[] {
  let index = isSparse(array) ? -1 : 0;
  while (index >= 0 && index < length && array[index] !== undefined) index++;
  if (index < length) storeLength(array, length);
  return array;
}

/**
 * Gives its length to an array that was filled raw from `source`.
 * @onlyWith storeLength
 */
export function keepLength(array: unknown[], length: number, source: unknown[]): void {
  if (isSparse(source)) setLength(array, length);
}

/** @onlyWith allowEmptySlots */
export function filledOf(array: unknown[]): Filled | undefined {
  return (getmetatable(array) as SparseMeta | undefined)?.filled;
}

/** Makes every nil that appears from now on an empty slot. */
export function allowEmptySlots(array: unknown[]): Filled {
  const known = filledOf(array);
  if (known !== undefined) return known;
  const filled: Filled = [];
  for (const index of $range(0, array.length - 1)) if (array[index] === undefined) filled[index] = true;
  storeLength(array, array.length);
  (getmetatable(array) as SparseMeta).filled = filled;
  return filled;
}

/** Whether there is an element at `index`, be it undefined. */
export function hasElement(array: unknown[], index: number): boolean {
  return array[index] !== undefined || holdsUndefined(array, index) === true;
}

/**
 * The same where the array gives undefined.
 * @onlyWith storeLength
 */
export function holdsUndefined(array: unknown[], index: number): boolean {
  const filled = filledOf(array);
  return index < array.length && (filled === undefined || filled[index] === true);
}

/** Comes before an array is given a field. Without a metatable, an empty one would then pass for an object. */
export function tagArray(array: unknown[]): Table {
  if (getmetatable(array) === undefined) storeLength(array, array.length);
  return array as unknown as Table;
}

/** The Lua key for a number: one more, unless adding would round it. */
export function slotOf(index: number): number | string {
  const slot = index + 1;
  if (slot - 1 === index) return slot;
  return index === index ? string.format("#[%a]", index) : "#[NaN]";
}

/** The number that a Lua key of an array stands for, if it is no index. */
export function numberBeside(slot: unknown): number | undefined {
  if (typeof slot === "number") return slot % 1 !== 0 || slot < 1 || slot >= 2 ** 32 ? slot - 1 : undefined;
  const [written] = string.match(tostring(slot), "#%[(.*)%]$");
  return written === undefined ? undefined : (tonumber(written) ?? NaN);
}

/** `array[index] = value`. */
export function arraySet<T>(array: T[], index: number, value: T): void {
  if (value === undefined || (index !== 0 && array[index - 1] === undefined) || index === 2 ** 32 - 1) {
    // A number that is no index names a field, which leaves the length alone.
    if (index % 1 !== 0 || index < 0 || index >= 2 ** 32 - 1)
      return void rawset(tagArray(array), slotOf(index) as string, value);
    const filled = index > array.length ? allowEmptySlots(array) : filledOf(array);
    storeLength(array, math.max(array.length, index + 1));
    if (filled !== undefined && value === undefined) filled[index] = true;
  }
  array[index] = value;
}

/** The same for an index that is known to be whole and no greater than the length. */
export function putElement<T>(array: T[], index: number, value: T): void {
  if (value === undefined) {
    storeLength(array, math.max(array.length, index + 1));
    const filled = filledOf(array);
    if (filled !== undefined) filled[index] = true;
  }
  array[index] = value;
}

/** `array.push(value)`, where the value may be undefined. */
export function appendOptional<T>(array: T[], value: T): void {
  const index = array.length;
  putElement(array, index, value);
  if (index === 2 ** 32 - 1) refuse(INVALID_LENGTH, "RangeError");
}

export function checkLength(length: number): void {
  if (length < 0 || length >= 2 ** 32 || toInteger(length) !== length) refuse(INVALID_LENGTH, "RangeError");
}

/** `array.length = length`. */
export function arrayResize(array: unknown[], length: number): void {
  checkLength(length);
  if (length > array.length) allowEmptySlots(array);
  if (filledOf(array) === undefined || array.length - length < MANY_SLOTS) return truncate(array, length);
  for (const index of elementIndices(array)) {
    if (index >= length) array[index] = filledOf(array)![index] = undefined;
  }
  storeLength(array, length);
}

/** From here on, it is quicker to list the elements of an array with empty slots than to pass the slots. */
const MANY_SLOTS = 1000;

/** Where an array has elements, in rising order. */
export function elementIndices(array: unknown[]): number[] {
  const indices: number[] = [];
  const filled = filledOf(array);
  if (filled === undefined || array.length < MANY_SLOTS) {
    for (const index of $range(0, array.length - 1)) if (hasElement(array, index)) table.insert(indices, index);
    return indices;
  }
  for (const [slot] of pairs(array as unknown as LuaTable<number>)) {
    if (math.type(slot) === "integer" && numberBeside(slot) === undefined) table.insert(indices, slot - 1);
  }
  for (const [slot] of pairs(filled as unknown as LuaTable<number>)) {
    if (array[slot - 1] === undefined) table.insert(indices, slot - 1);
  }
  table.sort(indices);
  return indices;
}

export function truncate(array: unknown[], length: number): void {
  const filled = filledOf(array);
  for (const index of $range(array.length - 1, length, -1)) {
    array[index] = undefined;
    if (filled !== undefined) filled[index] = undefined;
  }
  keepLength(array, length, array);
}

function nextItem(array: unknown[], position: number): LuaMultiReturn<[number?, unknown?]> {
  return position < array.length ? $multi(position + 1, array[position]) : $multi();
}

/** Like `ipairs`, but does not stop at undefined. */
export function items<T>(array: T[]): LuaItems<T> {
  return (isSparse(array) ? $multi(nextItem, array, 0) : ipairs(array)) as never;
}

/** The same for an array that may be given undefined while the loop runs. */
export function sparseItems<T>(array: T[]): LuaItems<T> {
  return $multi(nextItem, array, 0) as never;
}
