import { iterate } from "../core/iterator";
import type { Table } from "../core/lua";
import { initializeTable, tableAdd, tableEntries, tableKeys, tableSet, type OrderedTable } from "./table";

/** @builtin Map @builtin WeakMap */
export class JsMap {
  constructor(entries?: Iterable<[unknown, unknown]>) {
    const table = this as unknown as OrderedTable;
    initializeTable(table);
    if (entries !== undefined) for (const [, entry] of iterate(entries)) tableSet(table, entry[0], entry[1]);
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return tableEntries(this as unknown as OrderedTable);
  }

  toString(): string {
    return "[object Map]";
  }

  static {
    (this.prototype as unknown as Table)["#hidden"] = { size: true };
  }
}

/** @builtin Set @builtin WeakSet */
export class JsSet {
  constructor(values?: Iterable<unknown>) {
    const table = this as unknown as OrderedTable;
    initializeTable(table);
    if (values !== undefined) for (const [, value] of iterate(values)) tableAdd(table, value);
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return tableKeys(this as unknown as OrderedTable);
  }

  toString(): string {
    return "[object Set]";
  }

  static {
    (this.prototype as unknown as Table)["#hidden"] = { size: true };
  }
}
