import { arrayAppend } from "../array/build";
import { elementIndices, numberBeside } from "../array/length";
import { classOf } from "../core/classes";
import { toIndex } from "../core/dynamic";
import { fieldsOf } from "../core/function-fields";
import { isArray, typeOf } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { NO_OBJECT, refuse } from "../core/refuse";
import { numberToText } from "../number/text";
import { stringLength } from "../string/characters";
import { emptyKeysOf, metaOf } from "./empty-keys";
import { isHidden, isInternal } from "./unlisted-keys";
import { parentOf } from "./inheritance";
import { hasOwnProperty, hasProperty } from "./presence";

function isIndexKey(key: string): boolean {
  return string.byte(key) !== undefined && string.byte(key) <= 57 && (toIndex(key) ?? Infinity) < 2 ** 32 - 1;
}

function indexKeys(sequence: string | unknown[]): string[] {
  const keys: string[] = [];
  if (typeof sequence === "string")
    for (const index of $range(0, stringLength(sequence) - 1)) keys.push(tostring(index));
  else for (const index of elementIndices(sequence)) keys.push(tostring(index));
  return keys;
}

/** What an array has beside its elements, as the result of a match does. A template's `raw` is not enumerable. */
export function fieldsOfArray(array: unknown[]): string[] {
  const fields = array as unknown as Table;
  const keys = fields.input !== undefined && fields.groups === undefined ? ["groups"] : [];
  for (const [key] of pairs(emptyKeysOf(array) ?? {})) if (fields[key] === undefined) keys.push(key);
  for (const [key] of pairs(fields)) {
    const number = numberBeside(key);
    if (number !== undefined) keys.push(numberToText(number));
    else if (typeof key === "string" && key !== "raw") keys.push(key);
  }
  table.sort(keys);
  return keys;
}

/** @builtin Object.keys */
export function objectKeys(object: unknown): string[] {
  if (typeof object === "string") return indexKeys(object);
  if (typeof object === "number" || typeof object === "boolean") return [];
  if (type(object) === "function") return objectKeys(fieldsOf(object as Callable));
  if (isArray(object)) return arrayAppend(indexKeys(object), fieldsOfArray(object));
  return fieldKeys(object);
}

/**
 * Whole numbers in rising order, as in JavaScript, then the other keys by code point. Pandoc's attributes keep their order.
 * @builtin Object.keys(object)
 */
export function fieldKeys(object: unknown): string[] {
  if (object === undefined) refuse(NO_OBJECT);
  const isOrdered = type(object) === "userdata";
  const keys: string[] = [];
  const indices: string[] = [];
  const add = (key: unknown): void => {
    if (typeof key !== "string" || isHidden(key, object)) return;
    table.insert(!isOrdered && isIndexKey(key) ? indices : keys, key);
  };
  for (const [key, value] of pairs(object as Table)) if (!isOrdered || type(value) !== "function") add(key);
  for (const [key] of pairs(emptyKeysOf(object) ?? {})) if (rawget(object as Table, key) === undefined) add(key);
  if (isOrdered) return keys;
  table.sort(keys);
  table.sort(indices, (left, right) => tonumber(left)! < tonumber(right)!);
  return table.move(keys, 1, keys.length, indices.length + 1, indices);
}

/** What a function or a class has beside its enumerable fields. */
function namesOfCallable(owner: unknown): string[] {
  const own = ["length", "name"].filter((key) => hasOwnProperty(owner as Table, key));
  if (type(owner) === "function") return own;
  const members: string[] = [];
  for (const [key, isMethod] of pairs(owner as Table)) {
    const [method] = string.match(tostring(key), "#method (.*)");
    if (method !== undefined && isMethod === true) members.push(method);
  }
  for (const [key] of pairs(metaOf(owner) ?? {})) {
    const [accessor] = string.match(key, "#accessor (.*)");
    if (accessor !== undefined && !isInternal(accessor)) members.push(accessor);
  }
  table.sort(members);
  return arrayAppend(arrayAppend(own, ["prototype"]), members);
}

/** @builtin Object.getOwnPropertyNames */
export function ownPropertyNames(object: unknown): string[] {
  const keys = objectKeys(object);
  if (typeof object === "string" || isArray(object)) keys.push("length");
  if (typeOf(object) === "function") {
    const names = namesOfCallable(object);
    return arrayAppend(
      names,
      keys.filter((key) => !names.includes(key)),
    );
  }
  const hidden = metaOf(object)?.["#hidden"];
  if (hidden?.lastIndex !== undefined) return arrayAppend(["lastIndex"], keys);
  if (hidden?.stack !== true) return keys;
  const own = ["stack", "message", "cause", "errors"].filter(
    (key) => hasOwnProperty(object as Table, key) && isHidden(key, object),
  );
  return arrayAppend(own, keys);
}

/** The keys for `for…in`, less those that are deleted before their turn. */
export function remainingKeys(object: unknown): () => LuaMultiReturn<[number?, string?]> {
  return keysThatRemain(objectKeys(object), (key) => hasOwnProperty(object as Table, key));
}

function keysThatRemain(keys: string[], remains: (key: string) => boolean): () => LuaMultiReturn<[number?, string?]> {
  let position = 0;
  return () => {
    while (position < keys.length && !remains(keys[position])) position++;
    position++;
    return position > keys.length ? $multi() : $multi(position, keys[position - 1]);
  };
}

/** The keys for `for…in` of an object that may inherit from another. */
export function keysWithInherited(object: unknown): () => LuaMultiReturn<[number?, string?]> {
  const keys: string[] = [];
  for (let owner = object; owner !== undefined; owner = plainParentOf(owner)) {
    for (const key of objectKeys(owner)) if (!keys.includes(key)) keys.push(key);
  }
  return keysThatRemain(keys, (key) => typeof object === "string" || hasProperty(key, object as Table));
}

/** A class's methods are not enumerable. */
function plainParentOf(object: unknown): unknown {
  return classOf(object) === undefined ? parentOf(object) : undefined;
}
