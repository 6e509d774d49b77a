import { tableForEach, type OrderedTable } from "../../../collections/table";
import { errorPrototypeNamed } from "../../language/catching";
import { isArray, plainObject, wrapPrimitive } from "../../objects/create";
import { defineValue } from "../../objects/define";
import { enumerableKeys } from "../../objects/own";
import { toText } from "../../values/convert";
import { createError, describe } from "../../values/errors";
import { isCallable, isObject, isSymbol, slotOf, type JsObject, type Value } from "../../values/types";
import { sparseArray } from "../array/elements";
import { bufferOf, bufferWith, bytesOfBinary } from "../binary/buffer";
import { buildTypedArray } from "../binary/construct";
import type { View } from "../binary/view";
import { mapSet, newMap } from "../collections/map";
import { newSet, setAdd } from "../collections/set";
import { createWithSlot } from "../common/receivers";
import { datePrototype, timeOfDate } from "../date/construct";
import { throwNamedError } from "../object/error-members";
import { regExpLiteral } from "../regexp/object";
import type { Pattern } from "../regexp/patterns";

type Copies = LuaTable<object, JsObject | undefined>;

function refuseClone(value: Value): never {
  return throwNamedError("DataCloneError", `${describe(value)} could not be cloned.`);
}

/** A copy of an object that holds no other, unless it is a view. */
function copyOfLeaf(object: JsObject, copies: Copies): Value {
  const view = slotOf(object, "#typedArray") as View | undefined;
  if (view !== undefined) {
    const buffer = cloneValue(bufferOf(view.storage), copies);
    return buildTypedArray(view.kind, view.builtin, undefined, buffer, view.byteOffset, view.length);
  }
  if (slotOf(object, "#buffer") !== undefined) return bufferWith(bytesOfBinary(object)!);
  if (slotOf(object, "#regexp") !== undefined) return regExpLiteral(slotOf(object, "#regexp") as Pattern);
  if (slotOf(object, "#time") !== undefined)
    return createWithSlot(undefined, datePrototype, "#time", timeOfDate(object));
  if (slotOf(object, "#primitive") !== undefined) return wrapPrimitive(slotOf(object, "#primitive"));
  if (slotOf(object, "#error") === undefined) return undefined;
  return createError(errorPrototypeNamed(object.name), toText(object.message));
}

function cloneValue(value: Value, copies: Copies): Value {
  if (isSymbol(value) || isCallable(value)) refuseClone(value);
  if (!isObject(value)) return value;
  for (const slot of ["#proxy", "#promise", "#weakMap", "#weakSet"])
    if (slotOf(value, slot) !== undefined) refuseClone(value);
  const known = copies.get(value) ?? (copyOfLeaf(value, copies) as JsObject | undefined);
  copies.set(value, known);
  if (known !== undefined) return known;
  const isMap = slotOf(value, "#map") !== undefined;
  const members = slotOf(value, isMap ? "#map" : "#set") as OrderedTable | undefined;
  if (members !== undefined) {
    const collection = (isMap ? newMap : newSet)(undefined) as JsObject;
    copies.set(value, collection);
    const add = isMap ? mapSet : setAdd;
    tableForEach(members, (member, key) => add(collection, cloneValue(key, copies), cloneValue(member, copies)));
    return collection;
  }
  const copy = isArray(value) ? sparseArray(value.length) : plainObject();
  copies.set(value, copy);
  for (const key of enumerableKeys(value)) defineValue(copy, key, cloneValue(value[key], copies));
  return copy;
}

/** @js structuredClone/1 */
export function structuredCopy(_self: Value, value: Value): Value {
  return cloneValue(value, new LuaTable());
}
