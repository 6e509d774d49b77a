import { tableAdd, tableClear, tableDelete, tableHas, type OrderedTable } from "../../../collections/table";
import type { JsObject, Value } from "../../values/types";
import { createWithSlot, requireSlot } from "../common/receivers";
import { createOrderedTable, fillCollection, iterateMembers, visitMembers } from "./shared";

/** @js Set.prototype */
export const setPrototype: JsObject = {};
/** @js Set.prototype[Symbol.toStringTag] */
export const setTag = "Set";
/** @js %SetIterator.prototype @extends %Iterator.prototype */
export const setIteratorPrototype: JsObject = {};
/** @js %SetIterator.prototype[Symbol.toStringTag] */
export const setIteratorTag = "Set Iterator";

/** @js new Set */
export function newSet(newTarget: Value, values?: Value): Value {
  return fillCollection(createWithSlot(newTarget, setPrototype, "#set", createOrderedTable()), "add", values);
}

/** @js Set.prototype.add/1 @always */
export function setAdd(self: Value, value: Value): Value {
  tableAdd(requireSlot(self, "#set", "Set.prototype.add"), value);
  return self;
}

/** @js Set.prototype.has/1 */
export function setHas(self: Value, key: Value): Value {
  return tableHas(requireSlot(self, "#set", "Set.prototype.has"), key);
}

/** @js Set.prototype.delete/1 */
export function setDelete(self: Value, key: Value): Value {
  return tableDelete(requireSlot(self, "#set", "Set.prototype.delete"), key);
}

/** @js Set.prototype.clear */
export function setClear(self: Value): Value {
  tableClear(requireSlot(self, "#set", "Set.prototype.clear"));
  return undefined;
}

/** @js get Set.prototype.size */
export function setSize(self: Value): Value {
  return requireSlot<OrderedTable>(self, "#set", "Set.prototype.size").size;
}

/** @js Set.prototype.forEach/1 */
export function setForEach(self: Value, callback: Value, receiver: Value): Value {
  return visitMembers(self, requireSlot(self, "#set", "Set.prototype.forEach"), callback, receiver);
}

/** @js Set.prototype.values @js Set.prototype.keys @js Set.prototype[Symbol.iterator] */
export function setValues(self: Value): Value {
  return iterateMembers(setIteratorPrototype, requireSlot(self, "#set", "Set.prototype.values"), "key");
}

/** @js Set.prototype.entries */
export function setEntries(self: Value): Value {
  return iterateMembers(setIteratorPrototype, requireSlot(self, "#set", "Set.prototype.entries"));
}
