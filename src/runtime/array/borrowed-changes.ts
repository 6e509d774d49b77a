import { toInteger } from "../core/convert";
import { deleteMember, getProperty, setProperty } from "../core/dynamic";
import { isArray } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { refuse } from "../core/refuse";
import { numberToText } from "../number/text";
import { markObject } from "../object/empty-keys";
import { hasProperty } from "../object/presence";
import { lengthOfLike } from "./borrowed";
import { arrayOf } from "./build";
import { arrayResize, arraySet } from "./length";
import { clampPosition } from "./positions";

// The Array methods that change their receiver, for an object with a length. They touch its keys one by one.

type Change = (owner: Table, length: number, given: unknown[], method: Callable) => unknown;

function remove(owner: Table, index: number): void {
  deleteMember(owner, numberToText(index));
}

function move(owner: Table, from: number, to: number): void {
  if (hasProperty(from, owner)) setProperty(owner, to, getProperty(owner, from));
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
  for (const offset of $range(0, values.length - 1)) setProperty(owner, start + offset, values[offset]);
  setProperty(owner, "length", length + growth);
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
    if (hasProperty(start + offset, owner)) arraySet(elements, offset, getProperty(owner, start + offset));
  }
  return elements;
}

const changes: Record<string, Change> = {
  push: (owner, length, given) => replace(owner, length, length, 0, given),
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
    for (let index = start; index < end; index++) setProperty(owner, index, given[0]);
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
      if (0 in kept) setProperty(owner, high, kept[0]);
      else remove(owner, high);
    }
    return owner;
  },
  sort: (owner, length, given, method) => {
    const sorted = method(elementsOf(owner, 0, length), given[0]) as unknown[];
    for (const index of $range(0, length - 1)) {
      if (index in sorted) setProperty(owner, index, sorted[index]);
      else remove(owner, index);
    }
    return owner;
  },
};

export function changingArrayLike(method: Callable, name: string): Callable {
  return (owner, ...values) => {
    if (isArray(owner)) return method(owner, ...values);
    if (typeof owner === "string") refuse(`Cannot assign to read only property 'length' of object '[object String]'`);
    // A comparator is checked before anything is read.
    if (name === "sort") method([], ...values);
    // A number or a boolean has no elements, and what is stored in it is lost.
    const object = (typeof owner === "number" || typeof owner === "boolean" ? markObject({}) : owner) as Table;
    const result = changes[name](object, lengthOfLike(object), arrayOf(...values), method);
    return rawequal(result, object) ? owner : result;
  };
}
