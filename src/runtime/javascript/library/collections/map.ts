import { tableClear, tableDelete, tableGet, tableHas, tableSet, type OrderedTable } from "../../../collections/table";
import type { JsObject, Value } from "../../values/types";
import { createWithSlot, requireSlot } from "../common/receivers";
import { createOrderedTable, fillCollection, iterateMembers, visitMembers } from "./shared";

/** @js Map.prototype */
export const mapPrototype: JsObject = {};
/** @js Map.prototype[Symbol.toStringTag] */
export const mapTag = "Map";
/** @js %MapIterator.prototype @extends %Iterator.prototype */
export const mapIteratorPrototype: JsObject = {};
/** @js %MapIterator.prototype[Symbol.toStringTag] */
export const mapIteratorTag = "Map Iterator";

/** @js new Map */
export function newMap(newTarget: Value, entries?: Value): Value {
  return fillCollection(createWithSlot(newTarget, mapPrototype, "#map", createOrderedTable()), "set", entries);
}

/** @js Map.prototype.get/1 */
export function mapGet(self: Value, key: Value): Value {
  return tableGet(requireSlot(self, "#map", "Map.prototype.get"), key);
}

/** @js Map.prototype.set/2 @always */
export function mapSet(self: Value, key: Value, value: Value): Value {
  tableSet(requireSlot(self, "#map", "Map.prototype.set"), key, value);
  return self;
}

/** @js Map.prototype.has/1 */
export function mapHas(self: Value, key: Value): Value {
  return tableHas(requireSlot(self, "#map", "Map.prototype.has"), key);
}

/** @js Map.prototype.delete/1 */
export function mapDelete(self: Value, key: Value): Value {
  return tableDelete(requireSlot(self, "#map", "Map.prototype.delete"), key);
}

/** @js Map.prototype.clear */
export function mapClear(self: Value): Value {
  tableClear(requireSlot(self, "#map", "Map.prototype.clear"));
  return undefined;
}

/** @js get Map.prototype.size */
export function mapSize(self: Value): Value {
  return requireSlot<OrderedTable>(self, "#map", "Map.prototype.size").size;
}

/** @js Map.prototype.forEach/1 */
export function mapForEach(self: Value, callback: Value, receiver: Value): Value {
  return visitMembers(self, requireSlot(self, "#map", "Map.prototype.forEach"), callback, receiver);
}

/** @js Map.prototype.keys */
export function mapKeys(self: Value): Value {
  return iterateMembers(mapIteratorPrototype, requireSlot(self, "#map", "Map.prototype.keys"), "key");
}

/** @js Map.prototype.values */
export function mapValues(self: Value): Value {
  return iterateMembers(mapIteratorPrototype, requireSlot(self, "#map", "Map.prototype.values"), "value");
}

/** @js Map.prototype.entries @js Map.prototype[Symbol.iterator] */
export function mapEntries(self: Value): Value {
  return iterateMembers(mapIteratorPrototype, requireSlot(self, "#map", "Map.prototype.entries"));
}
