import { arrayResize, arraySet, tagArray } from "../../array/length";
import type { Table } from "../../core/lua";
import { emptyKeysOf, metaOf as outerMetaOf, ownEmptyKeys } from "../../object/empty-keys";
import { arrayMeta, objectMeta } from "../objects/create";
import { defineOwnProperty, defineValue, deleteProperty } from "../objects/define";
import { metaOf } from "../objects/metatables";
import { enumerableKeys, flagsOf } from "../objects/own";
import { isExtensible } from "../objects/prototypes";
import { setOn } from "../objects/set";
import { ACCESSOR, keysOfShape, shapeOf } from "../objects/shapes";
import { toKey } from "../values/convert";
import { arrayPrototype, objectPrototype } from "../values/prototypes";
import { NULL, type JsArray, type JsObject, type Key, type Value } from "../values/types";
import { fromUtf8, toUtf8 } from "../values/encoding";
import { toAuthor, toPackage } from "./convert";
import { keysInOrder, nullsInLiteral } from "./key-order";
import { merged, pairOfInner, type Pair } from "./pairs";

// Pandoc reads only real tables, so the author's code gets a copy of data. A merge compares the copy with what it held
// last time: where it differs, the author's code has changed it, and elsewhere the package may have.

/** An array, or an object that has no class and no accessors. */
export function isPlain(object: JsObject): boolean {
  const meta = metaOf(object);
  if (meta === objectMeta || meta === arrayMeta) return true;
  const { prototype, exotic, isPrimitive } = meta;
  if (
    exotic !== undefined ||
    isPrimitive ||
    (prototype !== undefined && prototype !== objectPrototype && prototype !== arrayPrototype)
  )
    return false;
  for (const key of keysOfShape(shapeOf(object))) if (flagsOf(object, key)! >= ACCESSOR) return false;
  return true;
}

const valueSlots = ["#time", "#map", "#set", "#regexp", "#typedArray", "#type", "#host"];

/** Whether a value holds no function and no instance of a package's class, at any depth. */
export function isData(value: Value, seen: Table): boolean {
  if (type(value) !== "table") return type(value) !== "function";
  const object = value as JsObject;
  if (seen[object as unknown as Key] === true || pairOfInner(object)?.merge !== undefined) return true;
  seen[object as unknown as Key] = true;
  if (value === NULL || !isPlain(object)) {
    for (const slot of valueSlots) if (rawget(object, slot) !== undefined) return true;
    return false;
  }
  if (metaOf(object).isArray) {
    for (const index of $range(0, (object as JsArray).length - 1)) if (!isData(object[index], seen)) return false;
  } else for (const key of enumerableKeys(object)) if (!isData(object[key], seen)) return false;
  return true;
}

/** In a base, this stands for a key that holds `undefined`, and `NULL` for one that holds `null`. */
const UNDEFINED = {};

function differs(left: unknown, right: unknown): boolean {
  return !rawequal(left, right) && (left === left || right === right);
}

function pull(value: Value, isFresh: boolean): unknown {
  if (value === undefined || value === NULL) return value ?? UNDEFINED;
  return toAuthor(value, isFresh ? "data" : "retained");
}

/** Gives the author's copy what the package's has under these keys, and tells which they are. */
function pullFields(pair: Pair, keys: Key[], isFresh: boolean): Table {
  const [outer, base, found] = [pair.outer as Table, pair.base!, {} as Table];
  const order: string[] = (pair.order = []);
  for (const key of keys) {
    const name = type(key) === "number" ? tostring(key) : toUtf8(key as string);
    const state = pull((pair.inner as JsObject)[key], isFresh);
    found[name] = true;
    order[order.length] = name;
    if (!differs(state, base[name])) continue;
    const isEmpty = state === NULL || state === UNDEFINED;
    base[name] = state;
    rawset(outer, name, isEmpty ? undefined : state);
    const empty = isEmpty ? ownEmptyKeys(outer) : emptyKeysOf(outer);
    if (empty !== undefined) empty[name] = isEmpty ? state === NULL : undefined;
  }
  merged.entries += keys.length;
  return found;
}

export function mergeObject(pair: Pair): void {
  const [outer, inner] = [pair.outer as Table, pair.inner as JsObject];
  const isNew = pair.base === undefined;
  const base = (pair.base ??= {});
  const stateOf = (name: string): unknown => {
    const value = rawget(outer, name);
    const isNull = value === undefined ? emptyKeysOf(outer)?.[name] : undefined;
    return isNull === undefined ? value : isNull ? NULL : UNDEFINED;
  };
  const push = (name: string): void => {
    const state = stateOf(name);
    if (!differs(state, base[name])) return;
    const key = toKey(fromUtf8(name));
    const value = state === UNDEFINED ? undefined : toPackage(state);
    if (state === undefined) deleteProperty(inner, key);
    else if (isExtensible(inner) && flagsOf(inner, key) === undefined) defineValue(inner, key, value);
    else setOn(inner, key, value, inner);
    base[name] = state;
  };
  let hasNewKeys = false;
  for (const [name] of pairs(base)) push(name as string);
  for (const [name] of pairs(outer)) hasNewKeys ||= base[name] === undefined;
  for (const [name] of pairs(emptyKeysOf(outer) ?? {})) hasNewKeys ||= base[name] === undefined;
  if (hasNewKeys) for (const name of keysInOrder(outer)) push(name);
  const found = pullFields(pair, enumerableKeys(inner), isNew && pair.isFromPackage === true);
  for (const [name] of pairs(base)) {
    if (found[name] !== undefined) continue;
    base[name] = undefined;
    rawset(outer, name, undefined);
    ownEmptyKeys(outer)![name as string] = undefined;
  }
}

export function mergeArray(pair: Pair): void {
  const [outer, inner] = [pair.outer as unknown[], pair.inner as JsArray];
  const base = (pair.base ??= { length: 0 });
  const { length } = outer;
  const holdsNull = outerMetaOf(outer)?.["#holdsNull"] === true || nullsInLiteral.has(outer);
  for (const index of $range(0, length - 1)) {
    const value = outer[index];
    if (index < (base.length as number) && !differs(value, base[index])) continue;
    base[index] = value;
    setOn(inner, index, value === undefined && holdsNull ? NULL : toPackage(value), inner);
  }
  if (length < (base.length as number)) defineOwnProperty(inner, "length", { value: length, hasValue: true });
  const count = math.floor(inner.length);
  if (count < length) arrayResize(outer, count);
  let hasNull = false;
  for (const index of $range(0, count - 1)) {
    const value = toAuthor(inner[index], "result");
    hasNull ||= inner[index] === NULL;
    if (index >= length || differs(value, base[index])) arraySet(outer, index, value);
    base[index] = value;
  }
  base.length = count;
  merged.entries += count;
  if (hasNull) outerMetaOf(tagArray(outer))!["#holdsNull"] = true;
  if (rawget(inner as Table, "#shape") === undefined) return;
  // A match has its `index` and `groups`.
  for (const key of enumerableKeys(inner))
    if (type(key) === "string") tagArray(outer)[toUtf8(key as string)] = toAuthor(inner[key]);
}
