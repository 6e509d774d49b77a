import type { Class } from "../core/classes";
import { forEachValue, partsOfEntry } from "../core/iterator";
import type { Table } from "../core/lua";
import { mapClass, setClass } from "./create";
import { initializeTable, tableAdd, tableSet, type OrderedTable } from "./table";

// A subclass's own `set` or `add` also takes what the constructor is given.

export function addEntries(owner: OrderedTable, entries: Iterable<[unknown, unknown]> | undefined): void {
  const set = ((owner as unknown as Table).set ?? tableSet) as typeof tableSet;
  if (entries === undefined) return;
  forEachValue(entries, (entry) => {
    const [key, value] = partsOfEntry(entry);
    set(owner, key, value);
  });
}

export function addValues(owner: OrderedTable, values: Iterable<unknown> | undefined): void {
  const add = ((owner as unknown as Table).add ?? tableAdd) as typeof tableAdd;
  if (values !== undefined) forEachValue(values, (value) => add(owner, value));
}

/** Gives Map or Set the constructor that takes any iterable. */
function constructible(owner: Class, add: (owner: OrderedTable, source: never) => void): Class {
  owner.prototype.__construct = (table: OrderedTable, source: never): void => add(initializeTable(table), source);
  return owner;
}

/** @builtin Map */
export const JsMap = constructible(mapClass, addEntries);

/** @builtin Set */
export const JsSet = constructible(setClass, addValues);
