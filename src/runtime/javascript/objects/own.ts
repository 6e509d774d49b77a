import type { Table } from "../../core/lua";
import type { JsArray, JsObject, Key, Value } from "../values/types";
import { dataDescriptor, type Descriptor } from "./descriptors";
import { holderOf } from "./functions";
import { metaOf } from "./metatables";
import {
  ACCESSOR,
  CONFIGURABLE,
  ENUMERABLE,
  entriesOf,
  keysOfShape,
  ORDINARY,
  shapeOf,
  WRITABLE,
  type Shape,
} from "./shapes";
import { objectPrototype } from "../values/prototypes";
import { objectMeta } from "./create";

/** The flags of an own property of a table that is not exotic, if it has that property. */
export function flagsOf(object: JsObject, key: Key): number | undefined {
  const shape = shapeOf(object);
  const entry = (shape.entries ?? entriesOf(shape))[key];
  if (entry !== undefined) return entry & 15;
  if (!metaOf(object).isArray) return undefined;
  if (key === "length") return rawget(object, "#fixedLength") === true ? 0 : WRITABLE;
  if (type(key) !== "number" || (key as number) >= (object as JsArray).length) return undefined;
  // In an array with holes, "#present" lists the elements that are undefined.
  const present = rawget(object, "#present") as Table | undefined;
  return present === undefined || present[key] === true || rawget(object, key) !== undefined ? ORDINARY : undefined;
}

/** The value of an own data property, or the `{ get, set }` of an accessor. */
export function contentOf(object: JsObject, key: Key): Value {
  const value = rawget(object, key);
  return value === undefined ? shapeOf(object).stored?.[key] : value;
}

export function ordinaryGetOwn(object: JsObject, key: Key): Descriptor | undefined {
  const flags = flagsOf(object, key);
  if (flags === undefined) return undefined;
  const content = contentOf(object, key);
  const enumerable = (flags & ENUMERABLE) !== 0;
  const configurable = (flags & CONFIGURABLE) !== 0;
  if (flags < ACCESSOR) return dataDescriptor(content, (flags & WRITABLE) !== 0, enumerable, configurable);
  const { get, set } = content as Descriptor;
  return { get, set, hasGet: true, hasSet: true, enumerable, configurable };
}

export function getOwnProperty(target: JsObject, key: Key): Descriptor | undefined {
  const object = holderOf(target);
  return (metaOf(object).exotic?.getOwn ?? ordinaryGetOwn)(object, key);
}

export function hasOwnProperty(target: JsObject, key: Key): boolean {
  if (getmetatable(target) === objectMeta) {
    const shape = target["#shape"] as Shape;
    return (shape.entries ?? entriesOf(shape))[key] !== undefined;
  }
  const object = holderOf(target);
  if (rawget(object, key) !== undefined) return true;
  return (metaOf(object).exotic?.getOwn ?? flagsOf)(object, key) !== undefined;
}

export function hasProperty(target: JsObject | undefined, key: Key): boolean {
  if (target === undefined) return false;
  if (target === objectPrototype || getmetatable(target) === objectMeta) {
    const shape = target["#shape"] as Shape;
    const inherited = objectPrototype["#shape"] as Shape;
    return (
      (shape.entries ?? entriesOf(shape))[key] !== undefined ||
      (inherited.entries ?? entriesOf(inherited))[key] !== undefined
    );
  }
  const object = holderOf(target);
  const { exotic, prototype } = metaOf(object);
  if (exotic?.has !== undefined) return exotic.has(object, key);
  return hasOwnProperty(object, key) || hasProperty(prototype, key);
}

function indicesOf(array: JsArray): Key[] {
  const indices: Key[] = [];
  const present = rawget(array as Table, "#present") as Table | undefined;
  if (present === undefined) {
    for (const index of $range(0, math.floor(array.length) - 1)) indices[index] = index;
    return indices;
  }
  const found: Table = {};
  for (const part of [array as Table, present, entriesOf(shapeOf(array))]) {
    for (const [key] of pairs(part)) if (type(key) === "number") found[key] = true;
  }
  for (const [index] of pairs(found)) indices[indices.length] = index;
  table.sort(indices);
  return indices;
}

export function ordinaryOwnKeys(object: JsObject): Key[] {
  const named = keysOfShape(shapeOf(object));
  if (!metaOf(object).isArray) return named;
  const keys = indicesOf(object as JsArray);
  keys[keys.length] = "length";
  for (const key of named) if (type(key) !== "number") keys[keys.length] = key;
  return keys;
}

/** All own keys in JavaScript's order, as a Lua list that nothing may change. */
export function ownKeys(target: JsObject): Key[] {
  const object = holderOf(target);
  return (metaOf(object).exotic?.ownKeys ?? ordinaryOwnKeys)(object);
}

export function isEnumerable(target: JsObject, key: Key): boolean {
  const object = holderOf(target);
  const getOwn = metaOf(object).exotic?.getOwn;
  if (getOwn !== undefined) return getOwn(object, key)?.enumerable === true;
  return ((flagsOf(object, key) ?? 0) & ENUMERABLE) !== 0;
}

/** The keys that `Object.keys` lists, with indices still as numbers, as a Lua list that nothing may change. */
export function enumerableKeys(target: JsObject): Key[] {
  const object = holderOf(target);
  const meta = metaOf(object);
  const shape = meta.exotic === undefined && !meta.isArray ? shapeOf(object) : undefined;
  if (shape?.enumerable !== undefined) return shape.enumerable;
  const keys: Key[] = [];
  for (const key of ownKeys(object)) if (type(key) !== "table" && isEnumerable(object, key)) keys[keys.length] = key;
  if (shape !== undefined) shape.enumerable = keys;
  return keys;
}
