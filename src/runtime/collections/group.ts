import { appendOptional } from "../array/length";
import { toKey } from "../core/convert";
import { forEachValue } from "../core/iterator";
import type { Table } from "../core/lua";
import { createBareObject } from "../object/create";
import { createMap } from "./create";
import { tableGet, tableSet, type OrderedTable } from "./table";

type KeyOf = (item: unknown, index: number) => unknown;

/** @builtin Object.groupBy */
export function groupInObject(items: Iterable<unknown>, keyOf: KeyOf): Table {
  const groups = createBareObject();
  let index = 0;
  forEachValue(items, (item) => {
    const key = toKey(keyOf(item, index++)) as string;
    appendOptional((groups[key] ??= []) as unknown[], item);
  });
  return groups;
}

/** @builtin Map.groupBy */
export function groupInMap(items: Iterable<unknown>, keyOf: KeyOf): OrderedTable {
  const groups = createMap();
  let index = 0;
  forEachValue(items, (item) => {
    const key = keyOf(item, index++);
    if (tableGet(groups, key) === undefined) tableSet(groups, key, []);
    appendOptional(tableGet(groups, key) as unknown[], item);
  });
  return groups;
}
