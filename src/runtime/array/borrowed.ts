import { toInteger, toNumber } from "../core/convert";
import { deleteMember, getProperty, setProperty } from "../core/dynamic";
import { isArray } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { hasProperty } from "../object/presence";
import { stringCharacters } from "../string/characters";
import { arrayResize, arraySet, hasElement } from "./length";

// An Array method that is borrowed by an object with a length, as in `Array.prototype.map.call(object, …)`, works on a copy.

function elementsOf(source: unknown): unknown[] {
  if (typeof source === "string") return stringCharacters(source);
  const elements: unknown[] = [];
  arrayResize(elements, math.max(0, toInteger(toNumber(getProperty(source, "length")))));
  for (const index of $range(0, elements.length - 1)) {
    if (hasProperty(index, source as Table)) arraySet(elements, index, getProperty(source, index));
  }
  return elements;
}

export function readingArrayLike(method: Callable): Callable {
  return (owner, ...values) => method(isArray(owner) ? owner : elementsOf(owner), ...values);
}

/** What the method does to the copy is then done to the object. */
export function changingArrayLike(method: Callable, setsLength: boolean): Callable {
  return (owner, ...values) => {
    if (isArray(owner)) return method(owner, ...values);
    if (typeof owner === "string") assert(false, "attempt to change a string");
    const elements = elementsOf(owner);
    const length = elements.length;
    const result = method(elements, ...values);
    if (typeof owner !== "object") return result;
    for (const index of $range(0, math.max(length, elements.length) - 1)) {
      if (hasElement(elements, index)) setProperty(owner, index, elements[index]);
      else deleteMember(owner!, tostring(index));
    }
    if (setsLength) setProperty(owner, "length", elements.length);
    return rawequal(result, elements) ? owner : result;
  };
}
