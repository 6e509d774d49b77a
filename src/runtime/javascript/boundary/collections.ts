import { createMap, createSet, mapClass, setClass } from "../../collections/create";
import { tableClear, tableForEach, tableSet, type OrderedTable } from "../../collections/table";
import { instanceOf } from "../../core/classes";
import type { Table } from "../../core/lua";
import { mapPrototype, newMap } from "../library/collections/map";
import { newSet, setPrototype } from "../library/collections/set";
import { metaOf } from "../objects/metatables";
import { slotOf, type JsObject } from "../values/types";
import { converters, toAuthor, toPackage } from "./convert";
import { createPair, merged, type Pair } from "./pairs";

/** Keys and values in turn, from 1, and their number. */
function contentsOf(members: OrderedTable): Table {
  const contents: Table = {};
  let count = 0;
  tableForEach(members, (value, key) => {
    contents[count + 1] = key;
    contents[count + 2] = value;
    count += 2;
  });
  contents.count = count;
  return contents;
}

function isSame(left: Table, right: Table): boolean {
  if (left.count !== right.count) return false;
  for (const place of $range(1, left.count as number)) if (!rawequal(left[place], right[place])) return false;
  return true;
}

function convertedContents(members: OrderedTable, convert: (value: unknown) => unknown): Table {
  const contents = contentsOf(members);
  for (const place of $range(1, contents.count as number)) contents[place] = convert(contents[place]);
  return contents;
}

function fill(members: OrderedTable, contents: Table): void {
  tableClear(members);
  for (const place of $range(1, contents.count as number, 2)) tableSet(members, contents[place], contents[place + 1]);
}

/** Both sides keep their members in the same kind of table. If the author's has changed, it wins as a whole. */
function mergeMembers(pair: Pair): void {
  const outer = pair.outer as OrderedTable;
  const inner = (slotOf(pair.inner, "#map") ?? slotOf(pair.inner, "#set")) as OrderedTable;
  if (!isSame(contentsOf(outer), pair.base ?? { count: 0 })) fill(inner, convertedContents(outer, toPackage));
  pair.base = convertedContents(inner, toAuthor as never);
  if (!isSame(contentsOf(outer), pair.base)) fill(outer, pair.base);
  merged.entries += outer.size;
}

/** @startsWith /collections/ */
export function startCollections(): void {
  converters.toAuthor.push((inner: JsObject) => {
    const { prototype } = metaOf(inner);
    const isMap = slotOf(inner, "#map") !== undefined;
    if (!isMap && slotOf(inner, "#set") === undefined) return undefined;
    const outer = isMap ? createMap() : createSet();
    return prototype === mapPrototype || prototype === setPrototype
      ? createPair(outer, inner, mergeMembers)
      : undefined;
  });
  converters.toPackage.push((outer) => {
    if (instanceOf(outer, mapClass)) return createPair(outer, newMap(undefined), mergeMembers);
    return instanceOf(outer, setClass) ? createPair(outer, newSet(undefined), mergeMembers) : undefined;
  });
}
