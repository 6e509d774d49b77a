import { byteLength } from "../../../core/lua";
import { plainObject } from "../../objects/create";
import { defineValue } from "../../objects/define";
import { toText } from "../../values/convert";
import { fromUtf8, toUtf8 } from "../../values/encoding";
import type { JsObject, Value } from "../../values/types";
import { unitCount } from "../../values/units";
import { bufferWith } from "../binary/buffer";
import { newUint8Array } from "../binary/classes";
import { requireView } from "../binary/construct";
import { writeBytes } from "../binary/storage";
import { createWithSlot } from "../common/receivers";

/** @js TextEncoder.prototype */
export const encoderPrototype: JsObject = {};
/** @js TextEncoder.prototype[Symbol.toStringTag] */
export const encoderTag = "TextEncoder";

/** @js new TextEncoder */
export function newTextEncoder(newTarget: Value): Value {
  return createWithSlot(newTarget, encoderPrototype, "#encoder", true);
}

/** @js get TextEncoder.prototype.encoding */
export function encoderEncoding(): Value {
  return "utf-8";
}

/** @js TextEncoder.prototype.encode */
export function encoderEncode(_self: Value, text: Value): Value {
  return newUint8Array(undefined, bufferWith(toUtf8(toText(text ?? ""))), undefined, undefined);
}

/** @js TextEncoder.prototype.encodeInto/2 */
export function encoderEncodeInto(_self: Value, text: Value, destination: Value): Value {
  const view = requireView(destination);
  const bytes = toUtf8(toText(text));
  const written = byteLength(bytes) <= view.length ? byteLength(bytes) : utf8.offset(bytes, 0, view.length + 1) - 1;
  const kept = string.sub(bytes, 1, written);
  writeBytes(view.storage, view.byteOffset, kept);
  const result = plainObject();
  defineValue(result, "read", unitCount(fromUtf8(kept)));
  defineValue(result, "written", written);
  return result;
}
