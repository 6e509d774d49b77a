import { isSparse } from "../array/length";
import type { Callable } from "../core/lua";
import { refuse } from "../core/refuse";

// Pandoc ends a list at its first nil, and so would drop the rest in silence.

export function missingItem(index?: number): never {
  const item = index === undefined ? "An item" : `The item at index ${tostring(index)}`;
  return refuse(`${item} of a list for pandoc is undefined. Leave it out, or give it a default with ??.`);
}

/** A value for pandoc, which fails if it is a list with a missing item or, if `isNested`, holds such a list. */
export function checkList(value: unknown, isNested?: boolean): unknown {
  const items = value as unknown[];
  if (type(value) !== "table" || !(isNested ?? isSparse(items))) return value;
  for (const index of $range(0, items.length - 1)) {
    if (items[index] === undefined) missingItem(index);
    checkList(items[index], isNested);
  }
  return value;
}

/** A list with each item converted. It is the same list if none has changed. */
export function convertItems(items: unknown[], convert: Callable): unknown[] {
  let result = items;
  for (const index of $range(0, items.length - 1)) {
    const item = convert(items[index], index);
    if (rawequal(item, items[index])) continue;
    if (result === items) result = table.move(items, 1, items.length, 1, []);
    result[index] = item;
  }
  return result;
}
