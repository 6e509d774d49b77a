import { describeValue } from "../core/convert";
import { isObject } from "../core/kinds";
import type { Table } from "../core/lua";
import { shortText } from "../core/value-names";
import { isRegExp, type RegExpObject } from "../regexp/program";
import { isAccessor } from "./empty-keys";
import { assignToAny } from "./assign";
import { hasPrototype, setPrototypeOf } from "./inheritance";
import { hasOwnProperty } from "./presence";
import { objectKeys } from "./keys";

// A frozen object stays a plain table, which pandoc can read. A program that freezes one checks before each change.

const frozen: LuaTable<object, true | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

/** @builtin Object.freeze */
export function objectFreeze<T>(object: T): T {
  if (isRegExp(object) && !frozen.has(object)) guardLastIndex(object);
  if (isObject(object)) frozen.set(object as object, true);
  return object;
}

/** A search stores `lastIndex` without a check, so the field moves behind a metatable that has one. */
function guardLastIndex(regexp: RegExpObject): void {
  const meta = getmetatable(regexp) as Table;
  const fields = setmetatable(
    { lastIndex: regexp.lastIndex, "#[isFrozen]": true },
    { __index: meta.__index as object },
  );
  const guard = setmetatable(
    { __index: fields, __newindex: checkStore, __tostring: meta.__tostring },
    { __index: meta },
  );
  rawset(regexp as unknown as Table, "lastIndex", undefined);
  setmetatable(regexp, guard as object);
}

/** @builtin Object.isFrozen */
export function isFrozen(value: unknown): boolean {
  return !isObject(value) || frozen.has(value as object);
}

/** Gives the value that is about to be stored in `owner[key]`, or throws. */
export function checkStore<T>(owner: object, key: unknown, value?: T): T | undefined {
  if (!frozen.has(owner) || isAccessor(owner, key as string)) return value;
  throw new TypeError(
    hasOwnProperty(owner as Table, key)
      ? `Cannot assign to read only property '${describeValue(key)}' of object '${shortText(owner)}'`
      : `Cannot add property ${describeValue(key)}, object is not extensible`,
  );
}

export function checkDelete(owner: object, key: unknown): object {
  if (!frozen.has(owner) || !hasOwnProperty(owner as Table, key)) return owner;
  throw new TypeError(`Cannot delete property '${describeValue(key)}' of ${shortText(owner)}`);
}

/** Before a subclass's first field, since its base may have frozen the instance. */
export function checkField(instance: object, key: string): void {
  if (frozen.has(instance)) throw new TypeError(`Cannot define property ${key}, object is not extensible`);
}

export function setPrototypeUnlessFrozen(object: object, prototype: Table | undefined): object {
  if (!frozen.has(object)) return setPrototypeOf(object, prototype);
  if (!hasPrototype(object, prototype)) throw new TypeError(`${shortText(object)} is not extensible`);
  return object;
}

export function assignUnlessFrozen(target: Table, ...sources: unknown[]): unknown {
  for (const index of $range(0, select("#", ...sources) - 1)) {
    if (frozen.has(target)) for (const key of objectKeys(sources[index] ?? {})) checkStore(target, key);
  }
  return assignToAny(target, ...sources);
}
