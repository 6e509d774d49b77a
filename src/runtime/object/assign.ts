import { tagArray } from "../array/length";
import { setProperty } from "../core/dynamic";
import { holderOf } from "../core/function-fields";
import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";
import { memberOfCopy } from "../core/methods";
import { NO_OBJECT, refuse } from "../core/refuse";
import { CHARACTER } from "../string/layouts";
import { emptyKeysOf, tagObject, setOptional } from "./empty-keys";
import { isHidden } from "./unlisted-keys";
import { objectKeys } from "./keys";
import { objectConstructor } from "./prototypes";

function assignCharacters(target: Table, text: string, leftOut?: Table): void {
  let index = 0;
  for (const [character] of string.gmatch(text, CHARACTER)) {
    const key = tostring(index++);
    if (!leftOut?.[key]) target[key] = character;
  }
}

/** @builtin Object.assign */
export function objectAssign(target: Table, ...sources: unknown[]): Table {
  if (target === undefined) refuse(NO_OBJECT);
  for (const index of $range(0, select("#", ...sources) - 1)) copyFields(target, sources[index] as Table);
  return target;
}

/** For sources that the types show to hold plain fields with values. */
export function assignPlainFields(target: Table, ...sources: (Table | undefined)[]): Table {
  for (const index of $range(0, select("#", ...sources) - 1)) {
    for (const [key, value] of pairs(sources[index] ?? {})) target[key] = value;
  }
  return target;
}

function copyFields(target: Table, source: Table, leftOut?: Table): void {
  const kind = type(source);
  if (kind === "string") assignCharacters(target, source as unknown as string, leftOut);
  if (kind !== "table" && kind !== "userdata") return;
  const emptyKeys = emptyKeysOf(source);
  if (emptyKeys !== undefined) {
    if (getmetatable(target) === undefined) tagObject(target);
    const listed: string[] = [];
    for (const [key] of pairs(emptyKeys)) if (!leftOut?.[key]) table.insert(listed, key);
    // Getters are among these, and must run in the same order every time.
    table.sort(listed, (left, right) => tostring(left) < tostring(right));
    for (const key of listed) setOptional(target, key, source[key], emptyKeys[key]!);
  }
  for (const [key, value] of pairs(source)) {
    if (kind === "table" ? isHidden(key, source) : type(value) === "function") continue;
    const name = typeof key === "number" ? tostring(key - 1) : key;
    if (!leftOut?.[name]) target[name] = memberOfCopy(value, target);
  }
}

/** @builtin Object.assign(array) */
export function assignToArray(target: unknown[], ...sources: unknown[]): Table {
  return objectAssign(tagArray(target), ...sources);
}

/** For a target whose type does not tell what it is. */
export function assignToAny(target: unknown, ...sources: unknown[]): unknown {
  const object = objectConstructor(target ?? refuse(NO_OBJECT));
  if (!isArray(object)) objectAssign(holderOf(object) as Table, ...sources);
  else {
    const fields = objectAssign(tagObject({}), ...sources);
    for (const key of objectKeys(fields)) setProperty(tagArray(object), key, fields[key]);
  }
  return object;
}

/** The rest in an object pattern. */
export function objectWithout(object: Table, ...keys: string[]): Table {
  const [rest, leftOut] = [tagObject<Table>({}), {} as Table];
  for (const key of keys) leftOut[key] = true;
  copyFields(rest, object, leftOut);
  return rest;
}
