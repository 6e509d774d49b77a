import { byteLength } from "../../../core/lua";
import { slotOf, type JsObject, type Value } from "../../values/types";
import { checkedIndex, relativeIndex } from "../common/positions";
import { createWithSlot, requireSlot } from "../common/receivers";
import { speciesOf } from "../common/species";
import { createStorage, readBytes, writeBytes, type Storage } from "./storage";

/** @js ArrayBuffer.prototype */
export const bufferPrototype: JsObject = {};
/** @js ArrayBuffer.prototype[Symbol.toStringTag] */
export const bufferTag = "ArrayBuffer";

/** Node's limit. */
export const MOST_BYTES = 0x100000000;

/** The part of a storage that a typed array or a DataView shows. */
export interface ByteRange {
  storage: Storage;
  byteOffset: number;
  byteLength: number;
}

export function bufferOf(storage: Storage, newTarget?: Value): JsObject {
  return (storage.buffer ??= createWithSlot(newTarget, bufferPrototype, "#buffer", storage));
}

export function bufferWith(bytes: string, newTarget?: Value): JsObject {
  const storage = createStorage(byteLength(bytes));
  writeBytes(storage, 0, bytes);
  return bufferOf(storage, newTarget);
}

function viewedRange(value: Value): ByteRange | undefined {
  return (slotOf(value, "#typedArray") ?? slotOf(value, "#dataView")) as ByteRange | undefined;
}

/** The bytes of an ArrayBuffer or of a view. */
export function bytesOfBinary(value: Value): string | undefined {
  const whole = slotOf(value, "#buffer") as Storage | undefined;
  if (whole !== undefined) return readBytes(whole, 0, whole.byteLength);
  const range = viewedRange(value);
  return range && readBytes(range.storage, range.byteOffset, range.byteLength);
}

/** @js new ArrayBuffer/1 */
export function newArrayBuffer(newTarget: Value, size: Value): Value {
  return bufferOf(createStorage(checkedIndex(size, MOST_BYTES, "Array buffer allocation failed")), newTarget);
}

/** @js ArrayBuffer.isView/1 */
export function bufferIsView(_self: Value, value: Value): Value {
  return viewedRange(value) !== undefined;
}

/** @js get ArrayBuffer.prototype.byteLength */
export function bufferByteLength(self: Value): Value {
  return requireSlot<Storage>(self, "#buffer", "ArrayBuffer.prototype.byteLength").byteLength;
}

/** @js ArrayBuffer.prototype.slice/2 */
export function bufferSlice(self: Value, from: Value, to: Value): Value {
  const storage = requireSlot<Storage>(self, "#buffer", "ArrayBuffer.prototype.slice");
  const start = relativeIndex(from, storage.byteLength, 0);
  const end = relativeIndex(to, storage.byteLength, storage.byteLength);
  return bufferWith(readBytes(storage, start, end - start), speciesOf(self as JsObject, bufferPrototype));
}

function requireRange(self: Value, name: string): ByteRange {
  return viewedRange(self) ?? requireSlot(self, "#typedArray", name);
}

/** @js get %TypedArray.prototype.buffer @js get DataView.prototype.buffer */
export function viewBuffer(self: Value): Value {
  return bufferOf(requireRange(self, "buffer").storage);
}

/** @js get %TypedArray.prototype.byteOffset @js get DataView.prototype.byteOffset */
export function viewByteOffset(self: Value): Value {
  return requireRange(self, "byteOffset").byteOffset;
}

/** @js get %TypedArray.prototype.byteLength @js get DataView.prototype.byteLength */
export function viewByteLength(self: Value): Value {
  return requireRange(self, "byteLength").byteLength;
}
