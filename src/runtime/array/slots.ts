import type { Table } from "../core/lua";
import { allowEmptySlots, checkLength, filledOf, hasElement, keepLength, setLength, slotOf } from "./length";

/**
 * Only empty slots let an array come near the greatest length.
 * @onlyWith allowEmptySlots
 */
export function checkGrowth(length: number): void {
  if (length >= 2 ** 32) checkLength(length);
}

/** @onlyWith allowEmptySlots */
export function copyEmptySlots(source: unknown[], from: number, count: number, target: unknown[], to: number): void {
  if (filledOf(source) === undefined && filledOf(target) === undefined) return;
  const present: boolean[] = [];
  for (const offset of $range(0, count - 1)) present[offset] = hasElement(source, from + offset);
  const filled = allowEmptySlots(target);
  for (const offset of $range(0, count - 1)) filled[to + offset] = present[offset] || undefined;
}

/** Copies `count` slots from one array to another or within one, and keeps the empty ones empty. */
export function copySlots<T>(source: T[], from: number, count: number, target: T[], to: number): T[] {
  const length = math.max(target.length, to + count);
  checkGrowth(length);
  copyEmptySlots(source, from, count, target, to);
  table.move(source, from + 1, from + count, to + 1, target);
  keepLength(target, length, source);
  return target;
}

/**
 * Ends an array with an empty slot at `index`.
 * @onlyWith allowEmptySlots
 */
export function keepSlotEmpty(array: unknown[], index: number): void {
  allowEmptySlots(array);
  setLength(array, index + 1);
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
