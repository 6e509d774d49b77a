import { hasElement } from "../array/length";
import type { OrderedTable } from "../collections/table";
import type { Table } from "../core/lua";
import type { Show } from "./format";
import { hintAt, type Hint } from "./hints";
import { moreText } from "./scalars";

export const MOST_ITEMS = 100;

/** The texts of an array's elements. A run of empty slots counts as one. */
export function elementTexts(array: unknown[], hint: Hint | undefined, show: Show): string[] {
  const texts: string[] = [];
  // JSON.parse and Object.entries note this beside the length of a sparse array.
  const meta = getmetatable(array) as Table | undefined;
  const holdsNull = meta?.["#holdsNull"] === true;
  let index = 0;
  while (index < array.length && texts.length < MOST_ITEMS) {
    const start = index;
    while (index < array.length && !hasElement(array, index)) index++;
    if (index > start) {
      texts.push(string.format("<%d empty item%s>", index - start, index - start === 1 ? "" : "s"));
    } else {
      texts.push(holdsNull && array[index] === undefined ? "null" : show(array[index], hintAt(hint, index)));
      index++;
    }
  }
  if (index < array.length) texts.push(moreText(array.length - index, "item"));
  return texts;
}

/** The texts of a Map's entries or of a Set's members. */
export function entryTexts(owner: OrderedTable, hasKeys: boolean, hint: Hint | undefined, show: Show): string[] {
  const texts: string[] = [];
  for (let entry = owner["#[head]"].next; entry !== undefined && texts.length < MOST_ITEMS; entry = entry.next) {
    const key = hasKeys ? `${show(entry.key, hint?.key)} => ` : "";
    texts.push(key + show(entry.value, hint?.item));
  }
  if (owner.size > MOST_ITEMS) texts.push(moreText(owner.size - MOST_ITEMS, "item"));
  return texts;
}
