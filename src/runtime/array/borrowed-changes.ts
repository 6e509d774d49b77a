import { toInteger, toText } from "../core/convert";
import { getProperty, setProperty } from "../core/dynamic";
import { isArray } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { refuse } from "../core/refuse";
import { checkWritable, deleteUnlessFixed } from "../core/stores";
import { checkDelete, checkStore, isFrozen } from "../object/freeze";
import { hasOwnProperty, hasProperty } from "../object/presence";
import { objectConstructor } from "../object/prototypes";
import { lengthOfLike } from "./borrowed";
import { arrayOf } from "./build";
import { arrayResize, arraySet } from "./length";
import { clampPosition } from "./positions";

// The Array methods that change their receiver, for a frozen array or an object with a length. They touch its keys
// one by one, and fail at the first that may not change.

type Change = (owner: Table, length: number, given: unknown[], method: Callable) => unknown;

function has(owner: Table, index: number): boolean {
  return typeof owner === "string" ? hasOwnProperty(owner, index) : hasProperty(index, owner);
}

function put(owner: Table, key: number | "length", value: unknown): void {
  if (typeof owner === "string" && hasOwnProperty(owner, key))
    refuse(`Cannot assign to read only property '${toText(key)}' of object '[object String]'`);
  if (typeof owner === "string") return;
  checkWritable(owner, key);
  setProperty(owner, key, checkStore(owner, key, value));
}

function remove(owner: Table, index: number): void {
  deleteUnlessFixed(checkDelete(owner, index), toText(index));
}

function move(owner: Table, from: number, to: number): void {
  if (has(owner, from)) put(owner, to, getProperty(owner, from));
  else remove(owner, to);
}

/** Puts `values` in place of `count` elements from `start`, and gives the new length. */
function replace(owner: Table, length: number, start: number, count: number, values: unknown[]): number {
  const growth = values.length - count;
  if (length + growth > 2 ** 53 - 1) refuse("Invalid array length");
  if (growth > 0) for (let from = length - 1; from >= start + count; from--) move(owner, from, from + growth);
  if (growth < 0) {
    for (let from = start + count; from < length; from++) move(owner, from, from + growth);
    for (let index = length - 1; index >= length + growth; index--) remove(owner, index);
  }
  for (const offset of $range(0, values.length - 1)) put(owner, start + offset, values[offset]);
  put(owner, "length", length + growth);
  return length + growth;
}

function take(owner: Table, length: number, index: number): unknown {
  const value = length > 0 ? getProperty(owner, index) : undefined;
  replace(owner, length, math.max(0, index), math.min(1, length), []);
  return value;
}

function elementsOf(owner: Table, start: number, count: number): unknown[] {
  const elements: unknown[] = [];
  arrayResize(elements, count);
  for (let offset = 0; offset < count; offset++) {
    if (has(owner, start + offset)) arraySet(elements, offset, getProperty(owner, start + offset));
  }
  return elements;
}

const changes: Record<string, Change> = {
  push: (owner, length, given) => {
    if (length + given.length <= 2 ** 53 - 1) return replace(owner, length, length, 0, given);
    const pushing = `Pushing ${given.length} elements on an array-like of length ${length}`;
    return refuse(`${pushing} is disallowed, as the total surpasses 2**53-1`);
  },
  unshift: (owner, length, given) => replace(owner, length, 0, 0, given),
  pop: (owner, length) => take(owner, length, length - 1),
  shift: (owner, length) => take(owner, length, 0),
  splice: (owner, length, given) => {
    const start = clampPosition(toInteger(given[0]), length, 0);
    const count = math.max(0, math.min(given.length === 1 ? length : toInteger(given[1]), length - start));
    if (length + given.length - 2 - count > 2 ** 53 - 1) refuse("Invalid array length");
    const removed = elementsOf(owner, start, count);
    replace(owner, length, start, count, given.slice(2));
    return removed;
  },
  fill: (owner, length, given) => {
    const start = clampPosition(given[1] as number, length, 0);
    const end = clampPosition(given[2] as number, length, length);
    for (let index = start; index < end; index++) put(owner, index, given[0]);
    return owner;
  },
  copyWithin: (owner, length, given) => {
    const [to, from] = [clampPosition(given[0] as number, length, 0), clampPosition(given[1] as number, length, 0)];
    const count = math.min(clampPosition(given[2] as number, length, length) - from, length - to);
    const isBackwards = from < to && to < from + count;
    for (let step = 0; step < count; step++) {
      const offset = isBackwards ? count - 1 - step : step;
      move(owner, from + offset, to + offset);
    }
    return owner;
  },
  reverse: (owner, length) => {
    for (let low = 0, high = length - 1; low < high; low++, high--) {
      const kept = elementsOf(owner, low, 1);
      move(owner, high, low);
      if (0 in kept) put(owner, high, kept[0]);
      else remove(owner, high);
    }
    return owner;
  },
  sort: (owner, length, given, method) => {
    if (length < 2) return owner;
    const sorted = method(elementsOf(owner, 0, length), given[0]) as unknown[];
    for (const index of $range(0, length - 1)) {
      if (index in sorted) put(owner, index, sorted[index]);
      else remove(owner, index);
    }
    return owner;
  },
};

function changeByKeys(method: Callable, name: string, owner: unknown, ...values: unknown[]): unknown {
  // A comparator is checked before anything is read.
  if (name === "sort") method([], ...values);
  const object = (typeof owner === "string" ? owner : objectConstructor(owner)) as Table;
  const result = changes[name](object, lengthOfLike(object), arrayOf(...values), method);
  return rawequal(result, object) ? objectConstructor(object) : result;
}

export function changingArrayLike(method: Callable, name: string): Callable {
  return (owner, ...values) =>
    isArray(owner) ? method(owner, ...values) : changeByKeys(method, name, owner, ...values);
}

export function changingUnlessFrozen(method: Callable, name: string): Callable {
  return (owner, ...values) =>
    isFrozen(owner) ? changeByKeys(method, name, owner, ...values) : method(owner, ...values);
}
