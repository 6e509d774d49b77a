import type { Table } from "../../../core/lua";
import { attemptBlock } from "../../language/catching";
import { toObject } from "../../objects/create";
import { toFunction, toText } from "../../values/convert";
import { throwTypeError } from "../../values/errors";
import { isCallable, isObject, NULL, type JsObject, type Key, type Value } from "../../values/types";
import { objectToString } from "../object/prototype";
import { arrayLike } from "./elements";

/** The arrays that are being joined. One that holds itself counts as empty there. */
const joining = new LuaTable<object, true | undefined>();

function objectText(owner: JsObject, element: Value, convert: (element: Value) => string): string {
  joining.set(owner, true);
  const [succeeded, result] = attemptBlock(() => convert(element));
  joining.delete(owner);
  assert(succeeded, result);
  return result as string;
}

function joinWith(self: Value, separator: Value, convert: (element: Value) => string): string {
  const [object, length] = arrayLike(self);
  const glue = separator === undefined ? "," : toText(separator);
  if (joining.has(object)) return "";
  if (length > 0xffffffff) throwTypeError("Invalid array length");
  const texts: string[] = [];
  for (const index of $range(0, length - 1)) {
    const value = object[index];
    if (value === undefined || value === NULL) texts[index] = "";
    else if (convert === toText && (value as Table)["#kind"] === "string") texts[index] = value as string;
    else texts[index] = isObject(value) ? objectText(object, value, convert) : convert(value);
  }
  return table.concat(texts, glue);
}

/** @js Array.prototype.join/1 @js %TypedArray.prototype.join/1 @always */
export function arrayJoin(self: Value, separator: Value): Value {
  return joinWith(self, separator, toText);
}

/** @js Array.prototype.toString @js %TypedArray.prototype.toString @always */
export function arrayToString(self: Value): Value {
  const object = toObject(self);
  const join = object.join;
  return isCallable(join) ? join(object) : objectToString(object);
}

/** @js Array.prototype.toLocaleString @js %TypedArray.prototype.toLocaleString */
export function arrayToLocaleString(self: Value): Value {
  return joinWith(self, ",", (element) => toText(toFunction((element as JsObject)["toLocaleString" as Key])(element)));
}
