import { toInteger, toNumber } from "../core/convert";
import { getProperty } from "../core/dynamic";
import { isArray } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { hasProperty } from "../object/presence";
import { stringCharacters } from "../string/characters";
import { allowEmptySlots, checkLength, setLength } from "./length";

// An Array method may be borrowed by any object with a length, as in `Array.prototype.map.call(object, …)`.

export function lengthOfLike(owner: unknown): number {
  return math.min(math.max(0, toInteger(toNumber(getProperty(owner, "length")))), 2 ** 53 - 1);
}

export function elementsOfLike(owner: unknown): unknown[] {
  const [elements, length] = [[] as unknown[], lengthOfLike(owner)];
  checkLength(length);
  for (const index of $range(0, length - 1)) elements[index] = getProperty(owner, index);
  return setLength(elements, length);
}

/** A sparse array whose elements are read from the object, when they are asked for. */
function viewOf(owner: unknown): unknown[] {
  if (typeof owner === "string") return stringCharacters(owner);
  const length = lengthOfLike(owner);
  const atSlot = (read: (index: number) => unknown) => (_: unknown, slot: number) =>
    slot >= 1 && slot <= length ? read(slot - 1) : undefined;
  const filled = setmetatable({}, {
    __index: atSlot((index) => hasProperty(tostring(index), owner as Table)),
  } as object);
  const elements = atSlot((index) => getProperty(owner, index));
  const view: unknown[] = [];
  allowEmptySlots(view);
  const meta = getmetatable(view) as Table;
  [meta.sparseLength, meta.filled, meta.__index] = [length, filled, elements];
  return view;
}

/** A method that makes an array as long as its receiver fails at once if there can be none. */
export function readingArrayLike(method: Callable, copiesAll: boolean): Callable {
  return (owner, ...values) => {
    if (isArray(owner)) return method(owner, ...values);
    const view = viewOf(owner);
    if (copiesAll) checkLength(view.length);
    return method(view, ...values);
  };
}

/** The last argument of the callback is the object itself. */
export function visitingArrayLike(method: Callable, copiesAll: boolean): Callable {
  return (owner, callback, ...rest) => {
    const visit: Callable = (...values) => {
      const count = select("#", ...values);
      values[count - 1] = owner;
      return (callback as Callable)(...table.unpack(values, 1, count));
    };
    return readingArrayLike(method, copiesAll)(owner, type(callback) === "function" ? visit : callback, ...rest);
  };
}

/** To `concat`, an object is one element. */
export function joiningArrayLike(method: Callable): Callable {
  return (owner, ...values) => method(isArray(owner) ? owner : [owner], ...values);
}
