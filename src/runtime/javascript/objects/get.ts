import type { Table } from "../../core/lua";
import { toKey } from "../values/convert";
import type { JsObject, Key, Value } from "../values/types";
import { codeUnitAt, unitAt, unitCount, unitTexts } from "../values/units";
import type { Descriptor } from "./descriptors";
import { holderOf } from "./functions";
import { metaOf } from "./metatables";
import { ACCESSOR, entriesOf, type Shape } from "./shapes";
import { callNested } from "../../core/nesting";

/** JavaScript's [[Get]]. */
export function getFrom(target: JsObject | undefined, key: Key, receiver: Value): Value {
  while (target !== undefined) {
    const object = type(target) === "table" ? target : holderOf(target);
    const value = rawget(object, key);
    if (value !== undefined) return value;
    const meta = getmetatable(object) as ReturnType<typeof metaOf>;
    if (!meta.isComputed) return object[key];
    const { exotic } = meta;
    if (exotic?.get !== undefined) return exotic.get(object, key, receiver);
    if (exotic?.getOwn !== undefined) {
      const own = exotic.getOwn(object, key);
      if (own !== undefined) return own.get === undefined ? own.value : own.get(receiver);
    } else if (meta.isSpecial) {
      const shape = rawget(object, "#shape") as Shape | undefined;
      const entry = shape === undefined ? undefined : (shape.entries ?? entriesOf(shape))[key];
      if (entry !== undefined) {
        const content = shape!.stored?.[key];
        if ((entry & ACCESSOR) === 0) return content;
        const { get } = content as Descriptor;
        return get === undefined ? undefined : callNested(get as never, receiver)[0];
      }
    }
    target = meta.prototype;
  }
  return undefined;
}

// Compiled code reads `object[key] or getMissing(object, key)`. A getter that gave nothing must not run again.
let missedObject: Value;
let missedKey: Value;
let missedValue: Value;

/** What `__index` does where tables are not enough. The key may be any value. */
export function readComputed(start: JsObject, key: Value, object: Value): Value {
  if (key === "#kind" || key === "#present" || key === "#object" || key === "#shape") return undefined;
  const receiver = type(object) === "table" ? (rawget(object as Table, "#function") ?? object) : object;
  const canonical = toKey(key);
  const value = canonical === key ? getFrom(start, canonical, receiver) : get(receiver, canonical);
  if (value === undefined || value === false) {
    missedObject = receiver;
    missedKey = key;
    missedValue = value;
  }
  return value;
}

/** `value[key]`, once Lua's own indexing has given nil or false. */
export function getMissing(value: Value, key: Value): Value {
  if (type(value) !== "string") {
    if (value !== missedObject || key !== missedKey) return (value as JsObject)[toKey(key)];
    missedObject = undefined;
    return missedValue;
  }
  const code = math.type(key as number) === "integer" ? codeUnitAt(value as string, key as number) : undefined;
  if (code !== undefined) return unitTexts[code];
  const index = toKey(key);
  if (type(index) === "number") return unitAt(value as string, index as number);
  return index === "length" ? unitCount(value as string) : (value as JsObject)[index as Key];
}

/** `value.length`, once Lua's own indexing has given nil or false. */
export function missingLength(value: Value): Value {
  return type(value) === "string" ? unitCount(value as string) : getMissing(value, "length");
}

/** `value[key]`, for any value and any key. */
export function get(value: Value, key: Value): Value {
  const found = (value as JsObject)[key as Key];
  return found === undefined ? getMissing(value, key) : found;
}
