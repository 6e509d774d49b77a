import type { Table } from "../../../core/lua";
import { asArray, toObject } from "../../objects/create";
import { enumerableKeys, hasOwnProperty, ownKeys } from "../../objects/own";
import { keyToValue, toKey } from "../../values/convert";
import { isSymbol, type Key, type Value } from "../../values/types";
import { pairOf } from "../common/iterators";
import { arrayOfKeys } from "../common/lists";

/** @js Object.keys/1 */
export function objectKeys(_self: Value, value: Value): Value {
  return arrayOfKeys(enumerableKeys(toObject(value)));
}

function listProperties(source: Value, asEntries: boolean): Value {
  const object = toObject(source);
  const elements: Table = {};
  let count = 0;
  for (const key of enumerableKeys(object)) {
    const value = object[key];
    // A getter may have removed it.
    if (value === undefined && !hasOwnProperty(object, key)) continue;
    elements[count] = asEntries ? pairOf(keyToValue(key), value) : value;
    count++;
  }
  return asArray(elements, count);
}

/** @js Object.values/1 */
export function objectValues(_self: Value, value: Value): Value {
  return listProperties(value, false);
}

/** @js Object.entries/1 */
export function objectEntries(_self: Value, value: Value): Value {
  return listProperties(value, true);
}

function listKeys(value: Value, wantsSymbols: boolean): Value {
  const keys: Key[] = [];
  for (const key of ownKeys(toObject(value))) if (isSymbol(key) === wantsSymbols) keys[keys.length] = key;
  return arrayOfKeys(keys);
}

/** @js Object.getOwnPropertyNames/1 */
export function objectGetOwnPropertyNames(_self: Value, value: Value): Value {
  return listKeys(value, false);
}

/** @js Object.getOwnPropertySymbols/1 */
export function objectGetOwnPropertySymbols(_self: Value, value: Value): Value {
  return listKeys(value, true);
}

/** @js Object.hasOwn/2 */
export function objectHasOwn(_self: Value, value: Value, key: Value): Value {
  return hasOwnProperty(toObject(value), toKey(key));
}
