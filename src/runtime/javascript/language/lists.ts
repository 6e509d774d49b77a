import type { Table } from "../../core/lua";
import { attemptBlock } from "./catching";
import { arrayFromList, asArray, createObject, isDenseArray } from "../objects/create";
import { defineHidden } from "../objects/define";
import { metaFor } from "../objects/metatables";
import { arrayPrototype, objectPrototype } from "../values/prototypes";
import { iteratorSymbol } from "../values/symbols";
import { listOf, type JsArray, type JsObject, type Value } from "../values/types";
import { appendAll, closeIterator, getIterator, iterate, stepOf, type Step } from "./iteration";

/** The values of an iterable, as the arguments of a call. */
export function spread(iterable: Value): LuaMultiReturn<Value[]> {
  if (isDenseArray(iterable)) return table.unpack(iterable as unknown as Value[], 0, iterable.length - 1);
  const list: Value[] = [];
  return table.unpack(list, 1, appendAll(list, 0, iterable));
}

export function withElement(array: JsArray, value: Value): JsArray {
  rawset(array as Table, array.length, value);
  array.length++;
  return array;
}

export function withAll(array: JsArray, iterable: Value): JsArray {
  const [step] = iterate(iterable);
  while (true) {
    const [more, value] = step();
    if (!more) return array;
    withElement(array, value);
  }
}

/** What an array pattern of so many elements reads from. */
export function firstValues(iterable: Value, count: number): Table {
  if (isDenseArray(iterable)) return iterable;
  const values: Table = {};
  const [step, iterator] = iterate(iterable);
  for (const index of $range(0, count - 1)) {
    const [more, value] = step();
    if (!more) return values;
    values[index] = value;
  }
  closeIterator(iterator);
  return values;
}

export function restOfArray(array: JsArray, start: number): JsArray {
  const rest = table.move(array as unknown as Value[], start, array.length - 1, 0, []);
  return asArray(rest as unknown as Table, math.max(array.length - start, 0));
}

/** The state of a `for…of`: a step and its iterator, or else an array and the index before its first. */
export function startLoop(iterable: Value): LuaMultiReturn<[Step | undefined, Value, number]> {
  if (isDenseArray(iterable)) return $multi(undefined, iterable, -1);
  const iterator = getIterator(iterable);
  return $multi(stepOf(iterator), iterator, 0);
}

/** Closes an iterator after an error, which counts whatever else fails. */
export function closeQuietly(iterator: JsObject): void {
  attemptBlock(() => closeIterator(iterator));
}

let argumentsPrototype: JsObject | undefined;

/** An `arguments` object is stored as an array is, and has the slot "#arguments". */
export function argumentsOf(...values: Value[]): JsArray {
  if (argumentsPrototype === undefined) {
    argumentsPrototype = createObject(objectPrototype);
    defineHidden(argumentsPrototype, iteratorSymbol, arrayPrototype[iteratorSymbol]);
  }
  const list = arrayFromList(listOf(...values), select("#", ...values));
  rawset(list as Table, "#arguments", true);
  return setmetatable(list, metaFor(argumentsPrototype, "#array") as Table) as JsArray;
}

export function mirrorArgument(list: JsArray, index: number, value: Value): void {
  if (index < list.length) rawset(list as Table, index, value);
}
