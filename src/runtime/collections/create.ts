import { items } from "../array/length";
import { defineClass, instanceOf, type Class } from "../core/classes";
import { iteratorSymbol } from "../core/symbols";
import { initializeTable, tableAdd, tableEntries, tableKeys, tableSet, type OrderedTable } from "./table";

// A Map or a Set that starts empty or from an array links nothing of the iterator protocol.

/** @onlyWith iteratorSymbol */
export function makeIterable(owner: Class): void {
  owner.prototype[iteratorSymbol] = owner.name === "Map" ? tableEntries : tableKeys;
}

function collectionClass(name: string): Class {
  const owner = defineClass(name);
  const prototype = owner.prototype;
  prototype["toString" as string] = (): string => `[object ${name}]`;
  prototype["#hidden"] = { size: "inherited" };
  prototype["#[iteratorKind]"] = `${name} Iterator`;
  makeIterable(owner);
  return owner;
}

export const mapClass = collectionClass("Map");
export const setClass = collectionClass("Set");

/** @builtin new Map(undefined) */
export function createMap(): OrderedTable {
  return initializeTable(setmetatable({}, mapClass.prototype) as OrderedTable);
}

/** @builtin new Set(undefined) */
export function createSet(): OrderedTable {
  return initializeTable(setmetatable({}, setClass.prototype) as OrderedTable);
}

/** @builtin new Map(arrays) */
export function mapFromArray(entries: [unknown, unknown][] = []): OrderedTable {
  const map = createMap();
  for (const [, entry] of items(entries)) tableSet(map, entry[0], entry[1]);
  return map;
}

/** @builtin new Set(array) */
export function setFromArray(values: unknown[] = []): OrderedTable {
  const set = createSet();
  for (const [, value] of items(values)) tableAdd(set, value);
  return set;
}

/** @builtin instanceof Map */
export function isMap(value: unknown): boolean {
  return instanceOf(value, mapClass);
}

/** @builtin instanceof Set */
export function isSet(value: unknown): boolean {
  return instanceOf(value, setClass);
}
