import { isObject, typeOf } from "../core/kinds";
import { symbolFor } from "../core/symbols";
import { addEntries, addValues } from "./classes";
import type { OrderedTable } from "./table";

/** A symbol from `Symbol.for` lives for ever. */
function canBeWeak(key: unknown): boolean {
  if (typeOf(key) !== "symbol") return type(key) === "table" || isObject(key);
  const { description } = key as { description?: string };
  return description === undefined || symbolFor(description) !== key;
}

/** With no list of entries, nothing but the weak table refers to a key. */
function initializeWeakTable(owner: OrderedTable, complaint: string): OrderedTable {
  owner["#[entries]"] = setmetatable(new LuaTable(), { __mode: "k" });
  owner["#[checkKey]"] = (key) => {
    if (!canBeWeak(key)) throw new TypeError(complaint);
  };
  return owner;
}

/** @builtin WeakMap */
export class JsWeakMap {
  constructor(entries?: Iterable<[unknown, unknown]>) {
    addEntries(initializeWeakTable(this as unknown as OrderedTable, "Invalid value used as weak map key"), entries);
  }

  toString(): string {
    return "[object WeakMap]";
  }
}

/** @builtin WeakSet */
export class JsWeakSet {
  constructor(values?: Iterable<unknown>) {
    addValues(initializeWeakTable(this as unknown as OrderedTable, "Invalid value used in weak set"), values);
  }

  toString(): string {
    return "[object WeakSet]";
  }
}
