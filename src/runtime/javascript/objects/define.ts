import type { Table } from "../../core/lua";
import { toNumber } from "../values/convert";
import { describe, throwRangeError, throwTypeError } from "../values/errors";
import { sameValue, type JsArray, type JsObject, type Key, type Value } from "../values/types";
import { objectMeta } from "./create";
import { dataDescriptor, isAccessor, type Descriptor } from "./descriptors";
import { holderOf } from "./functions";
import { makeSpecial, metaOf } from "./metatables";
import { flagsOf, getOwnProperty, hasProperty, ordinaryOwnKeys } from "./own";
import { ACCESSOR, CONFIGURABLE, ENUMERABLE, entriesOf, ORDINARY, setFlags, shapeOf, WRITABLE } from "./shapes";
import type { Shape } from "./shapes";

/** The keys of all accessors and read-only properties. An assignment to another key need not search the prototypes. */
export const guardedKeys: Table = {};

/** From now on, an index without a value is a hole unless it is listed. */
export function allowHoles(array: JsArray): Table {
  let present = rawget(array as Table, "#present") as Table | undefined;
  if (present !== undefined) return present;
  present = {};
  for (const index of $range(0, array.length - 1))
    if (rawget(array as Table, index) === undefined) present[index] = true;
  rawset(array as Table, "#present", present);
  return present;
}

/** Stores a property with no check. The content of an accessor is `{ get, set }`. */
export function putOwn(object: JsObject, key: Key, content: Value, flags: number): void {
  const meta = metaOf(object);
  const isElement = meta.isArray === true && type(key) === "number";
  if (isElement) {
    const array = object as JsArray;
    if ((key as number) > array.length) allowHoles(array);
    if ((key as number) >= array.length) array.length = (key as number) + 1;
    const present = rawget(object, "#present") as Table | undefined;
    if (present !== undefined && content === undefined) present[key] = true;
  }
  if (!isElement || flags !== ORDINARY || entriesOf(shapeOf(object))[key] !== undefined) setFlags(object, key, flags);
  const shape = shapeOf(object);
  // Lua reports no store to a key that has a value, but every store to a function's property.
  const isInTable = (flags & WRITABLE) !== 0 || (flags < ACCESSOR && rawget(object, "#function") !== undefined);
  rawset(object, key, isInTable ? content : undefined);
  if (!isInTable) {
    (shape.stored ??= {})[key] = content;
    guardedKeys[key] = true;
    makeSpecial(object);
  } else if (shape.stored !== undefined) shape.stored[key] = undefined;
  if (content === undefined && hasProperty(meta.prototype, key)) makeSpecial(object);
}

/** Whether a property that is described by `current` may be given the description `wanted`. */
export function isCompatible(wanted: Descriptor, current: Descriptor): boolean {
  if (current.configurable) return true;
  if (wanted.configurable || (wanted.enumerable ?? current.enumerable) !== current.enumerable) return false;
  if (isAccessor(current)) {
    if (wanted.hasValue || wanted.writable !== undefined) return false;
    return (!wanted.hasGet || wanted.get === current.get) && (!wanted.hasSet || wanted.set === current.set);
  }
  if (isAccessor(wanted)) return false;
  return (
    current.writable === true || (!wanted.writable && (!wanted.hasValue || sameValue(wanted.value, current.value)))
  );
}

function defineLength(array: JsArray, wanted: Descriptor): boolean {
  const length = wanted.hasValue ? math.tointeger(toNumber(wanted.value)) : array.length;
  if (length === undefined || length < 0 || length > 0xffffffff) throwRangeError("Invalid array length");
  if (wanted.hasValue) wanted.value = length;
  if (!isCompatible(wanted, getOwnProperty(array, "length")!)) return false;
  if (length > array.length) allowHoles(array);
  let kept = length;
  if (rawget(array as Table, "#shape") === undefined && rawget(array as Table, "#present") === undefined) {
    for (const index of $range(length, array.length - 1)) rawset(array as Table, index, undefined);
  } else if (length < array.length) {
    const keys = ordinaryOwnKeys(array);
    for (const place of $range(keys.length - 1, 0, -1)) {
      const key = keys[place] as number;
      if (type(key) === "number" && key >= kept && !ordinaryDelete(array, key)) kept = key + 1;
    }
  }
  array.length = kept;
  if (length === 0 && kept === 0) rawset(array as Table, "#present", undefined);
  if (wanted.writable === false) {
    rawset(array as Table, "#fixedLength", true);
    makeSpecial(array);
  }
  return kept === length;
}

export function ordinaryDefine(object: JsObject, key: Key, wanted: Descriptor): boolean {
  if (metaOf(object).isArray) {
    if (key === "length") return defineLength(object as JsArray, wanted);
    const isBeyond = type(key) === "number" && (key as number) >= (object as JsArray).length;
    if (isBeyond && rawget(object, "#fixedLength") === true) return false;
  }
  const current = getOwnProperty(object, key);
  if (current === undefined ? shapeOf(object).isClosed === true : !isCompatible(wanted, current)) return false;
  const old = current ?? {};
  let flags = (wanted.enumerable ?? old.enumerable) ? ENUMERABLE : 0;
  if (wanted.configurable ?? old.configurable) flags += CONFIGURABLE;
  if (isAccessor(wanted) || (isAccessor(old) && !wanted.hasValue && wanted.writable === undefined)) {
    const pair = { get: wanted.hasGet ? wanted.get : old.get, set: wanted.hasSet ? wanted.set : old.set };
    putOwn(object, key, pair, flags + ACCESSOR);
  } else {
    if (wanted.writable ?? old.writable) flags += WRITABLE;
    putOwn(object, key, wanted.hasValue ? wanted.value : old.value, flags);
  }
  return true;
}

/** JavaScript's [[DefineOwnProperty]]. Tells whether it succeeded. */
export function defineOwnProperty(target: JsObject, key: Key, wanted: Descriptor): boolean {
  const object = holderOf(target);
  return (metaOf(object).exotic?.define ?? ordinaryDefine)(object, key, wanted);
}

export function defineOrThrow(target: JsObject, key: Key, wanted: Descriptor): void {
  if (defineOwnProperty(target, key, wanted)) return;
  if (getOwnProperty(target, key) !== undefined) throwTypeError(`Cannot redefine property: ${describe(key)}`);
  throwTypeError(`Cannot define property ${describe(key)}, object is not extensible`);
}

/** Gives an object an ordinary property, whatever it inherits. */
export function defineValue(target: JsObject, key: Key, value: Value): void {
  const meta = getmetatable(target) as ReturnType<typeof metaOf>;
  if (meta === objectMeta || (type(target) === "table" && !meta.isSpecial && !meta.isArray)) {
    const next = (target["#shape"] as Shape).next[key];
    if (next !== undefined && (value !== undefined || (!meta.isComputed && target[key] === undefined))) {
      target["#shape"] = next;
      rawset(target, key, value);
      return;
    }
    if (flagsOf(target, key) === undefined) return putOwn(target, key, value, ORDINARY);
  }
  defineOrThrow(target, key, dataDescriptor(value));
}

/** Gives a new object a property that is not enumerable, as a method is. */
export function defineHidden(target: JsObject, key: Key, value: Value): void {
  putOwn(holderOf(target), key, value, WRITABLE + CONFIGURABLE);
}

export function ordinaryDelete(object: JsObject, key: Key): boolean {
  const flags = flagsOf(object, key);
  if (flags === undefined) return metaOf(object).exotic?.getOwn?.(object, key) === undefined;
  if ((flags & CONFIGURABLE) === 0) return false;
  if (metaOf(object).isArray && type(key) === "number") allowHoles(object as JsArray)[key] = undefined;
  if (entriesOf(shapeOf(object))[key] !== undefined) setFlags(object, key, undefined);
  rawset(object, key, undefined);
  const { stored } = shapeOf(object);
  if (stored !== undefined) stored[key] = undefined;
  return true;
}

/** JavaScript's [[Delete]]. Tells whether it succeeded. */
export function deleteProperty(target: JsObject, key: Key): boolean {
  const object = holderOf(target);
  return (metaOf(object).exotic?.remove ?? ordinaryDelete)(object, key);
}
