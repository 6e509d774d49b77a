import type { Table } from "../core/lua";
import { allowEmptySlots, checkLength, filledOf, hasElement, isSparse, setLength, slotOf } from "./length";

/** Copies `count` slots from one array to another or within one, and keeps the empty ones empty. */
export function copySlots<T>(source: T[], from: number, count: number, target: T[], to: number): T[] {
  const length = math.max(target.length, to + count);
  if (length >= 2 ** 32) checkLength(length);
  if (filledOf(source) !== undefined || filledOf(target) !== undefined) {
    const present: boolean[] = [];
    for (const offset of $range(0, count - 1)) present[offset] = hasElement(source, from + offset);
    const filled = allowEmptySlots(target);
    for (const offset of $range(0, count - 1)) filled[to + offset] = present[offset] || undefined;
  }
  table.move(source, from + 1, from + count, to + 1, target);
  return isSparse(source) ? setLength(target, length) : target;
}

/** `delete array[index]`. */
export function emptySlot(array: unknown[], index: number): boolean {
  if (index >= 0 && index < array.length && index % 1 === 0) allowEmptySlots(array)[index] = undefined;
  const [fields, slot] = [array as unknown as Table, slotOf(index) as string];
  if (fields[slot] !== undefined) fields[slot] = undefined;
  return true;
}

/** An array literal in which these elements are left out. */
export function withEmptySlots(array: unknown[], ...indices: number[]): unknown[] {
  for (const index of indices) emptySlot(array, index);
  return array;
}
