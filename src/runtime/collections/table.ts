import { createIterator, type Step } from "../core/iterator";

/** A member of a Map or a Set. The links keep the order of insertion, also while members are removed; a weak table has none. */
export interface Entry {
  key?: unknown;
  value?: unknown;
  previous?: Entry;
  next?: Entry;
  isRemoved?: boolean;
}

/** The brackets keep these keys apart from the private fields of a subclass. */
export interface OrderedTable {
  size: number;
  "#[entries]": LuaTable<object, Entry | undefined>;
  /** Stands before the first entry. */
  "#[head]": Entry;
  "#[tail]": Entry;
  "#[iteratorKind]": string;
  /** A weak table's check of a new key. */
  "#[checkKey]": (key: unknown) => void;
}

// A Lua table takes neither nil nor NaN as a key.
const undefinedSlot = {};
const notANumberSlot = {};

function slotOf(key: unknown): object {
  return key === undefined ? undefinedSlot : key !== key ? notANumberSlot : (key as object);
}

export function initializeTable(owner: OrderedTable): OrderedTable {
  owner.size = 0;
  owner["#[entries]"] = new LuaTable();
  owner["#[head]"] = {};
  owner["#[tail]"] = owner["#[head]"];
  return owner;
}

/** @builtin Map.prototype.get */
export function tableGet(owner: OrderedTable, key: unknown): unknown {
  return owner["#[entries]"].get(slotOf(key))?.value;
}

/** @builtin Map.prototype.has @builtin Set.prototype.has */
export function tableHas(owner: OrderedTable, key: unknown): boolean {
  return owner["#[entries]"].get(slotOf(key)) !== undefined;
}

/** @builtin Map.prototype.set */
export function tableSet(owner: OrderedTable, key: unknown, value: unknown): OrderedTable {
  const slot = slotOf(key);
  const known = owner["#[entries]"].get(slot);
  if (known !== undefined) {
    known.value = value;
    return owner;
  }
  if (owner["#[tail]"] === undefined) owner["#[checkKey]"](key);
  const entry: Entry = { key: key === 0 ? 0 : key, value, previous: owner["#[tail]"] };
  owner["#[entries]"].set(slot, entry);
  if (entry.previous === undefined) return owner;
  entry.previous.next = entry;
  owner["#[tail]"] = entry;
  owner.size++;
  return owner;
}

/** @builtin Set.prototype.add */
export function tableAdd(owner: OrderedTable, value: unknown): OrderedTable {
  return tableSet(owner, value, value === 0 ? 0 : value);
}

/** @builtin Map.prototype.delete @builtin Set.prototype.delete */
export function tableDelete(owner: OrderedTable, key: unknown): boolean {
  const entry = owner["#[entries]"].get(slotOf(key));
  if (entry === undefined) return false;
  owner["#[entries]"].set(slotOf(key), undefined);
  if (entry.previous === undefined) return true;
  entry.isRemoved = true;
  entry.previous.next = entry.next;
  if (entry.next === undefined) owner["#[tail]"] = entry.previous;
  else entry.next.previous = entry.previous;
  owner.size--;
  return true;
}

/** @builtin Map.prototype.clear @builtin Set.prototype.clear */
export function tableClear(owner: OrderedTable): void {
  while (owner.size > 0) tableDelete(owner, owner["#[tail]"].key);
}

export function entryAfter(last: Entry): Entry | undefined {
  let entry = last;
  while (entry.isRemoved) entry = entry.previous!;
  return entry.next;
}

/** @builtin Map.prototype.forEach @builtin Set.prototype.forEach */
export function tableForEach(
  owner: OrderedTable,
  visit: (value: unknown, key: unknown, owner: OrderedTable) => void,
): void {
  for (let entry = owner["#[head]"].next; entry !== undefined; entry = entryAfter(entry))
    visit(entry.value, entry.key, owner);
}

/** A Lua iterator over the keys, the values, or else the pairs of both. */
export function entrySteps(owner: OrderedTable, part?: "key" | "value"): Step<unknown> {
  let last: Entry | undefined = owner["#[head]"];
  return () => {
    last = last && entryAfter(last);
    if (last === undefined) return $multi(undefined);
    if (part !== undefined) return $multi(true, last[part]);
    return $multi(true, [last.key, last.value]);
  };
}

/** @builtin Map.prototype.keys @builtin Set.prototype.keys @builtin Set.prototype.values */
export function tableKeys(owner: OrderedTable): IterableIterator<unknown> {
  return createIterator(entrySteps(owner, "key"), owner["#[iteratorKind]"]);
}

/** @builtin Map.prototype.values */
export function tableValues(owner: OrderedTable): IterableIterator<unknown> {
  return createIterator(entrySteps(owner, "value"), owner["#[iteratorKind]"]);
}

/** @builtin Map.prototype.entries @builtin Set.prototype.entries */
export function tableEntries(owner: OrderedTable): IterableIterator<unknown> {
  return createIterator(entrySteps(owner), owner["#[iteratorKind]"]);
}
