import type { Table } from "../../../core/lua";
import { arrayMeta, asArray } from "../../objects/create";
import { keyToValue, lengthOfArrayLike } from "../../values/convert";
import { throwRangeError, throwTypeError } from "../../values/errors";
import { isObject, type JsArray, type Key, type Value } from "../../values/types";

/** The elements of what is like an array, as arguments. */
export function spreadArrayLike(list: Value): LuaMultiReturn<Value[]> {
  if (getmetatable(list) === arrayMeta) return table.unpack(list as Value[], 0, (list as JsArray).length - 1);
  if (!isObject(list)) throwTypeError("CreateListFromArrayLike called on non-object");
  const length = lengthOfArrayLike(list);
  if (length > MOST_ARGUMENTS) throwRangeError("Maximum call stack size exceeded");
  const values: Value[] = [];
  for (const index of $range(0, length - 1)) values[index] = list[index];
  return table.unpack(values, 1, length);
}

/** Lua's stack holds a million values. */
const MOST_ARGUMENTS = 900_000;

/** An array of keys as a program sees them. */
export function arrayOfKeys(keys: Key[]): JsArray {
  const elements: Table = {};
  for (const index of $range(0, keys.length - 1)) elements[index] = keyToValue(keys[index]);
  return asArray(elements, keys.length);
}
