import { allowEmptySlots, arraySet, setLength } from "../array/length";
import { isArray } from "../core/kinds";
import { tagObject, setOptional } from "../object/empty-keys";
import { objectKeys } from "../object/keys";
import { failingIfClass } from "../errors/checks";
import { callBack, type JsonCallback } from "./callbacks";
import { jsonParse, recordNulls } from "./parse";

function reviveArray(array: unknown[], reviver: JsonCallback): unknown[] {
  const revived: unknown[] = [];
  let hasNull = false;
  for (const index of $range(0, array.length - 1)) {
    const [value, isNull] = revive(tostring(index), array[index], reviver);
    // An element that the reviver removes leaves an empty slot.
    if (value === undefined && !isNull) allowEmptySlots(revived);
    else arraySet(revived, index, value);
    if (isNull) hasNull = true;
  }
  setLength(revived, array.length);
  if (hasNull) recordNulls(revived);
  return revived;
}

function reviveObject(object: Record<string, unknown>, reviver: JsonCallback): object {
  const revived: Record<string, unknown> = tagObject({});
  for (const key of objectKeys(object)) {
    const [value, isNull] = revive(key, object[key], reviver);
    if (value !== undefined || isNull) setOptional(revived, key, value, true);
  }
  return revived;
}

/** The revived value and, if that is nil, whether it is null. */
function revive(key: string, value: unknown, reviver: JsonCallback): LuaMultiReturn<[unknown, boolean]> {
  if (isArray(value)) value = reviveArray(value, reviver);
  else if (type(value) === "table") value = reviveObject(value as Record<string, unknown>, reviver);
  return callBack(reviver, key, value, true);
}

/** @builtin JSON.parse */
export function jsonParseAndRevive(source: unknown, reviver?: JsonCallback): unknown {
  const value = jsonParse(source);
  if (typeof reviver !== "function") return value;
  const [revived] = revive("", value, (failingIfClass(reviver) ?? reviver) as JsonCallback);
  return revived;
}
