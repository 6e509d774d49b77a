import { entryAfter, initializeTable, tableForEach, type Entry, type OrderedTable } from "../../../collections/table";
import { forEachOf } from "../../language/iteration";
import { toFunction } from "../../values/convert";
import { isNullish, type JsObject, type Value } from "../../values/types";
import { createBuiltinIterator, forEachEntry, pairOf } from "../common/iterators";

export function createOrderedTable(): OrderedTable {
  const members = {} as OrderedTable;
  initializeTable(members);
  return members;
}

/** Fills a new collection through its own `set` or `add`, which a subclass may have changed. */
export function fillCollection(collection: JsObject, adder: "set" | "add", source: Value): JsObject {
  if (isNullish(source)) return collection;
  const add = toFunction(collection[adder]);
  if (adder === "set") forEachEntry(source, (key, value) => add(collection, key, value));
  else forEachOf(source, (value) => add(collection, value));
  return collection;
}

export function visitMembers(self: Value, members: OrderedTable, callback: Value, receiver: Value): Value {
  const visit = toFunction(callback);
  tableForEach(members, (value, key) => visit(receiver, value, key, self));
  return undefined;
}

export function iterateMembers(prototype: JsObject, members: OrderedTable, part?: "key" | "value"): Value {
  let last: Entry | undefined = members["#[head]"];
  return createBuiltinIterator(prototype, () => {
    last = last && entryAfter(last);
    if (last === undefined) return $multi(false);
    return $multi(true, part === undefined ? pairOf(last.key, last.value) : last[part]);
  });
}
