import { toInteger } from "../core/convert";
import { hasElement, holdsUndefined } from "./length";
import { clampPosition } from "./positions";
import type { Visit } from "./visit";

/** @builtin Array.prototype.at(whole) */
export function elementFromEnds<T>(array: T[], index: number): T | undefined {
  return array[index < 0 ? array.length + index : index];
}

/** @builtin Array.prototype.at */
export function arrayAt<T>(array: T[], position: number): T | undefined {
  return elementFromEnds(array, toInteger(position));
}

/** @builtin Array.prototype.indexOf */
export function arrayIndexOf<T>(array: T[], wanted: T, start?: number): number {
  for (const index of $range(clampPosition(start, array.length, 0), array.length - 1)) {
    if (rawequal(array[index], wanted) && hasElement(array, index)) return index;
  }
  return -1;
}

/** @builtin Array.prototype.lastIndexOf */
export function arrayLastIndexOf<T>(array: T[], wanted: T, ...start: number[]): number {
  const from = select("#", ...start) === 0 ? Infinity : toInteger(start[0]);
  const last = from < 0 ? math.max(-1, array.length + from) : math.min(from, array.length - 1);
  for (const index of $range(last, 0, -1)) if (rawequal(array[index], wanted) && hasElement(array, index)) return index;
  return -1;
}

/** @builtin Array.prototype.includes(string,undefined) */
export function arrayHasString(array: unknown[], wanted: string): boolean {
  for (const index of $range(0, array.length - 1)) if (array[index] === wanted) return true;
  return false;
}

/** @builtin Array.prototype.includes */
export function arrayIncludes<T>(array: T[], wanted: T, start?: number): boolean {
  for (const index of $range(clampPosition(start, array.length, 0), array.length - 1)) {
    const value = array[index];
    if (rawequal(value, wanted) || (wanted !== wanted && value !== value)) return true;
  }
  return false;
}

/** @builtin Array.prototype.findIndex */
export function arrayFindIndex<T>(array: T[], test: Visit<T>): number {
  for (const index of $range(0, array.length - 1)) if (test(array[index], index, array)) return index;
  return -1;
}

/** @builtin Array.prototype.findLastIndex */
export function arrayFindLastIndex<T>(array: T[], test: Visit<T>): number {
  for (const index of $range(array.length - 1, 0, -1)) if (test(array[index], index, array)) return index;
  return -1;
}

/** @builtin Array.prototype.find */
export function arrayFind<T>(array: T[], test: Visit<T>): T | undefined {
  for (const index of $range(0, array.length - 1)) {
    const value = array[index];
    if (test(value, index, array)) return value;
  }
  return undefined;
}

/** @builtin Array.prototype.findLast */
export function arrayFindLast<T>(array: T[], test: Visit<T>): T | undefined {
  for (const index of $range(array.length - 1, 0, -1)) {
    const value = array[index];
    if (test(value, index, array)) return value;
  }
  return undefined;
}

/** @builtin Array.prototype.some */
export function arraySome<T>(array: T[], test: Visit<T>): boolean {
  for (const index of $range(0, array.length - 1)) {
    const value = array[index];
    if ((value !== undefined || holdsUndefined(array, index)) && test(value, index, array)) return true;
  }
  return false;
}

/** @builtin Array.prototype.every */
export function arrayEvery<T>(array: T[], test: Visit<T>): boolean {
  for (const index of $range(0, array.length - 1)) {
    const value = array[index];
    if ((value !== undefined || holdsUndefined(array, index)) && !test(value, index, array)) return false;
  }
  return true;
}
