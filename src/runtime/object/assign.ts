import { allowEmptySlots } from "../array/length";
import type { Table } from "../core/lua";
import { memberOfCopy } from "../core/methods";
import { refuse } from "../core/refuse";
import { CHARACTER } from "../string/layouts";
import { deleteProperty, emptyKeysOf, isHidden, markObject, setOptional } from "./empty-keys";

function assignCharacters(target: Table, text: string): void {
  let index = 0;
  for (const [character] of string.gmatch(text, CHARACTER)) target[tostring(index++)] = character;
}

/** @builtin Object.assign */
export function objectAssign(target: Table, ...sources: unknown[]): Table {
  if (target === undefined) refuse("Cannot convert undefined or null to object");
  for (const index of $range(0, select("#", ...sources) - 1)) {
    const source = sources[index] as Table;
    const kind = type(source);
    if (kind === "string") assignCharacters(target, source as unknown as string);
    if (kind !== "table" && kind !== "userdata") continue;
    const emptyKeys = emptyKeysOf(source);
    if (emptyKeys !== undefined && getmetatable(target) === undefined) markObject(target);
    for (const [key, isNull] of pairs(emptyKeys ?? {})) setOptional(target, key, source[key], isNull!);
    for (const [key, value] of pairs(source)) {
      if (kind === "table" ? isHidden(key, source) : type(value) === "function") continue;
      target[typeof key === "number" ? tostring(key - 1) : key] = memberOfCopy(value, target);
    }
  }
  return target;
}

/** An empty array with fields would pass for an object. */
export function markArray(array: unknown[]): Table {
  if (getmetatable(array) === undefined) allowEmptySlots(array);
  return array as unknown as Table;
}

/** @builtin Object.assign(array) */
export function assignToArray(target: unknown[], ...sources: unknown[]): Table {
  return objectAssign(markArray(target), ...sources);
}

/** The rest in an object pattern. */
export function objectWithout(object: Table, ...keys: string[]): Table {
  const rest = objectAssign(markObject({}), object);
  for (const key of keys) deleteProperty(rest, key);
  return rest;
}
