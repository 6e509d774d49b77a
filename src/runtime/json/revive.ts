import { setLength } from "../array/length";
import { isArray } from "../core/kinds";
import { markObject, setOptional } from "../object/empty-keys";
import { objectKeys } from "../object/keys";
import { jsonParse } from "./parse";

type Reviver = (key: string, value: unknown) => unknown;

function reviveArray(array: unknown[], reviver: Reviver): unknown[] {
  const revived: unknown[] = [];
  let hasUndefined = false;
  for (const index of $range(0, array.length - 1)) {
    revived[index] = revive(tostring(index), array[index], reviver);
    if (revived[index] === undefined) hasUndefined = true;
  }
  if (hasUndefined) setLength(revived, array.length);
  return revived;
}

function reviveObject(object: Record<string, unknown>, reviver: Reviver): object {
  const revived: Record<string, unknown> = markObject({});
  for (const key of objectKeys(object)) {
    revived[key] = revive(key, object[key], reviver);
    // Undefined from the reviver deletes a key, unless it is only handing back the null that it was given.
    if (revived[key] === undefined && object[key] === undefined) setOptional(revived, key, undefined, true);
  }
  return revived;
}

function revive(key: string, value: unknown, reviver: Reviver): unknown {
  if (type(value) !== "table") return reviver(key, value);
  if (isArray(value)) return reviver(key, reviveArray(value as unknown[], reviver));
  return reviver(key, reviveObject(value as Record<string, unknown>, reviver));
}

/** @builtin JSON.parse */
export function jsonParseAndRevive(source: unknown, reviver?: Reviver): unknown {
  const value = jsonParse(source);
  return typeof reviver === "function" ? revive("", value, reviver) : value;
}
