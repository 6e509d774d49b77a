import { forEachValue, partsOfEntry } from "../core/iterator";
import type { Table } from "../core/lua";
import { initializeTable, tableAdd, tableEntries, tableKeys, tableSet, type OrderedTable } from "./table";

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

/** @builtin Map */
export class JsMap {
  constructor(entries?: Iterable<[unknown, unknown]>) {
    const table = this as unknown as OrderedTable;
    initializeTable(table);
    addEntries(table, entries);
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return tableEntries(this as unknown as OrderedTable);
  }

  toString(): string {
    return "[object Map]";
  }

  static {
    (this.prototype as unknown as Table)["#hidden"] = { size: "inherited" };
    (this.prototype as unknown as Table)["#[iteratorKind]"] = "Map Iterator";
  }
}

/** @builtin Set */
export class JsSet {
  constructor(values?: Iterable<unknown>) {
    const table = this as unknown as OrderedTable;
    initializeTable(table);
    addValues(table, values);
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return tableKeys(this as unknown as OrderedTable);
  }

  toString(): string {
    return "[object Set]";
  }

  static {
    (this.prototype as unknown as Table)["#hidden"] = { size: "inherited" };
    (this.prototype as unknown as Table)["#[iteratorKind]"] = "Set Iterator";
  }
}
