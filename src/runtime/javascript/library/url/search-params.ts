import { timSort } from "../../../array/timsort";
import { arrayFromList } from "../../objects/create";
import { toFunction } from "../../values/convert";
import { NULL, type JsObject, type Value } from "../../values/types";
import { createBuiltinIterator, pairOf } from "../common/iterators";
import { createWithSlot, requireSlot } from "../common/receivers";
import { changeQuery, initialPairs, queryText, toWellFormedText, type Field, type Query } from "./query";

/** @js URLSearchParams.prototype */
export const paramsPrototype: JsObject = {};
/** @js URLSearchParams.prototype[Symbol.toStringTag] */
export const paramsTag = "URLSearchParams";
/** @js %SearchParamsIterator.prototype @extends %Iterator.prototype */
export const paramsIteratorPrototype: JsObject = {};

/** @js new URLSearchParams */
export function newSearchParams(newTarget: Value, source: Value): Value {
  return createWithSlot(newTarget, paramsPrototype, "#query", { pairs: initialPairs(source) });
}

export function queryOf(self: Value): Query {
  return requireSlot(self, "#query", "of URLSearchParams.prototype");
}

/** The pairs that have the name, and the value if one is given; or, unless `wanted`, the others. */
function selectPairs(self: Value, wanted: boolean, name: Value, value?: Value): Field[] {
  const key = toWellFormedText(name);
  const text = value === undefined ? undefined : toWellFormedText(value);
  const selected: Field[] = [];
  for (const pair of queryOf(self).pairs) {
    if ((pair[0] === key && pair[1] === (text ?? pair[1])) === wanted) selected[selected.length] = pair;
  }
  return selected;
}

/** @js URLSearchParams.prototype.get/1 */
export function paramsGet(self: Value, name: Value): Value {
  return (selectPairs(self, true, name)[0] as Field | undefined)?.[1] ?? NULL;
}

/** @js URLSearchParams.prototype.getAll/1 */
export function paramsGetAll(self: Value, name: Value): Value {
  const values: string[] = [];
  for (const [, value] of selectPairs(self, true, name)) values[values.length] = value;
  return arrayFromList(values);
}

/** @js URLSearchParams.prototype.has/1 */
export function paramsHas(self: Value, name: Value, value: Value): Value {
  return selectPairs(self, true, name, value).length > 0;
}

/** @js URLSearchParams.prototype.delete/1 */
export function paramsDelete(self: Value, name: Value, value: Value): Value {
  return changeQuery(queryOf(self), selectPairs(self, false, name, value));
}

/** @js URLSearchParams.prototype.append/2 */
export function paramsAppend(self: Value, name: Value, value: Value): Value {
  const { pairs } = queryOf(self);
  pairs[pairs.length] = [toWellFormedText(name), toWellFormedText(value)];
  return changeQuery(queryOf(self), pairs);
}

/** @js URLSearchParams.prototype.set/2 */
export function paramsSet(self: Value, name: Value, value: Value): Value {
  const key = toWellFormedText(name);
  const { pairs } = queryOf(self);
  let place = 0;
  while (place < pairs.length && pairs[place][0] !== key) place++;
  const others = selectPairs(self, false, key);
  table.insert(others, place + 1, [key, toWellFormedText(value)]);
  return changeQuery(queryOf(self), others);
}

/** @js URLSearchParams.prototype.sort */
export function paramsSort(self: Value): Value {
  const { pairs } = queryOf(self);
  return changeQuery(
    queryOf(self),
    timSort(pairs, pairs.length, (left, right) => (left[0] < right[0] ? -1 : 0)),
  );
}

/** @js get URLSearchParams.prototype.size */
export function paramsSize(self: Value): Value {
  return queryOf(self).pairs.length;
}

/** @js URLSearchParams.prototype.toString @always */
export function paramsToString(self: Value): Value {
  return queryText(queryOf(self).pairs);
}

/** @js URLSearchParams.prototype.forEach/1 */
export function paramsForEach(self: Value, callback: Value, receiver: Value): Value {
  const query = queryOf(self);
  const visit = toFunction(callback);
  for (let index = 0; index < query.pairs.length; index++)
    visit(receiver, query.pairs[index][1], query.pairs[index][0], self);
  return undefined;
}

function overPairs(self: Value, read: (pair: Field) => Value): Value {
  const query = queryOf(self);
  let index = -1;
  return createBuiltinIterator(paramsIteratorPrototype, () => {
    index++;
    return index < query.pairs.length ? $multi(true, read(query.pairs[index])) : $multi(false);
  });
}

/** @js URLSearchParams.prototype.keys */
export function paramsKeys(self: Value): Value {
  return overPairs(self, ([name]) => name);
}

/** @js URLSearchParams.prototype.values */
export function paramsValues(self: Value): Value {
  return overPairs(self, ([, value]) => value);
}

/** @js URLSearchParams.prototype.entries @js URLSearchParams.prototype[Symbol.iterator] */
export function paramsEntries(self: Value): Value {
  return overPairs(self, ([name, value]) => pairOf(name, value));
}
