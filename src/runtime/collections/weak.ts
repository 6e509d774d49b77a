import { addEntries, addValues } from "./classes";
import type { OrderedTable } from "./table";

/** With no list of entries, nothing but the weak table refers to a key. */
function initializeWeakTable(owner: OrderedTable): OrderedTable {
  owner["#entries"] = setmetatable(new LuaTable(), { __mode: "k" });
  return owner;
}

/** @builtin WeakMap */
export class JsWeakMap {
  constructor(entries?: Iterable<[unknown, unknown]>) {
    addEntries(initializeWeakTable(this as unknown as OrderedTable), entries);
  }

  toString(): string {
    return "[object WeakMap]";
  }
}

/** @builtin WeakSet */
export class JsWeakSet {
  constructor(values?: Iterable<unknown>) {
    addValues(initializeWeakTable(this as unknown as OrderedTable), values);
  }

  toString(): string {
    return "[object WeakSet]";
  }
}
