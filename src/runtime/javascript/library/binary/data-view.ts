import { describe, throwTypeError } from "../../values/errors";
import { slotOf, toBoolean, type JsObject, type Value } from "../../values/types";
import { checkedIndex } from "../common/positions";
import { createWithSlot, requireSlot } from "../common/receivers";
import type { ByteRange } from "./buffer";
import { BIG_INT64, BIG_UINT64, FLOAT32, FLOAT64, INT16, INT32, INT8, UINT16, UINT32, UINT8 } from "./elements";
import type { ElementKind } from "./elements";
import { readPacked, writePacked, type Storage } from "./storage";

/** @js DataView.prototype */
export const dataViewPrototype: JsObject = {};
/** @js DataView.prototype[Symbol.toStringTag] */
export const dataViewTag = "DataView";

/** @js new DataView/1 */
export function newDataView(newTarget: Value, buffer: Value, offset: Value, length: Value): Value {
  const storage = slotOf(buffer, "#buffer") as Storage | undefined;
  if (storage === undefined) throwTypeError("First argument to DataView constructor must be an ArrayBuffer");
  const start = checkedIndex(
    offset,
    storage.byteLength,
    `Start offset ${describe(offset)} is outside the bounds of the buffer`,
  );
  const room = storage.byteLength - start;
  const size = checkedIndex(length ?? room, room, `Invalid DataView length ${describe(length)}`);
  return createWithSlot(newTarget, dataViewPrototype, "#dataView", { storage, byteOffset: start, byteLength: size });
}

function placeInView(self: Value, kind: ElementKind, offset: Value): LuaMultiReturn<[Storage, number]> {
  const range = requireSlot<ByteRange>(self, "#dataView", "of DataView.prototype");
  const start = checkedIndex(offset, range.byteLength - kind.size, "Offset is outside the bounds of the DataView");
  return $multi(range.storage, range.byteOffset + start);
}

function readView(self: Value, kind: ElementKind, offset: Value, isLittleEndian: Value): Value {
  const [storage, start] = placeInView(self, kind, offset);
  return readPacked(storage, start, kind, toBoolean(isLittleEndian));
}

function writeView(self: Value, kind: ElementKind, offset: Value, value: Value, isLittleEndian: Value): Value {
  const cell = kind.toCell(value);
  const [storage, start] = placeInView(self, kind, offset);
  writePacked(storage, start, kind, toBoolean(isLittleEndian), cell);
  return undefined;
}

/** @js DataView.prototype.getInt8/1 */
export function viewGetInt8(self: Value, offset: Value, isLittleEndian: Value): Value {
  return readView(self, INT8, offset, isLittleEndian);
}

/** @js DataView.prototype.setInt8/2 */
export function viewSetInt8(self: Value, offset: Value, value: Value, isLittleEndian: Value): Value {
  return writeView(self, INT8, offset, value, isLittleEndian);
}

/** @js DataView.prototype.getUint8/1 */
export function viewGetUint8(self: Value, offset: Value, isLittleEndian: Value): Value {
  return readView(self, UINT8, offset, isLittleEndian);
}

/** @js DataView.prototype.setUint8/2 */
export function viewSetUint8(self: Value, offset: Value, value: Value, isLittleEndian: Value): Value {
  return writeView(self, UINT8, offset, value, isLittleEndian);
}

/** @js DataView.prototype.getInt16/1 */
export function viewGetInt16(self: Value, offset: Value, isLittleEndian: Value): Value {
  return readView(self, INT16, offset, isLittleEndian);
}

/** @js DataView.prototype.setInt16/2 */
export function viewSetInt16(self: Value, offset: Value, value: Value, isLittleEndian: Value): Value {
  return writeView(self, INT16, offset, value, isLittleEndian);
}

/** @js DataView.prototype.getUint16/1 */
export function viewGetUint16(self: Value, offset: Value, isLittleEndian: Value): Value {
  return readView(self, UINT16, offset, isLittleEndian);
}

/** @js DataView.prototype.setUint16/2 */
export function viewSetUint16(self: Value, offset: Value, value: Value, isLittleEndian: Value): Value {
  return writeView(self, UINT16, offset, value, isLittleEndian);
}

/** @js DataView.prototype.getInt32/1 */
export function viewGetInt32(self: Value, offset: Value, isLittleEndian: Value): Value {
  return readView(self, INT32, offset, isLittleEndian);
}

/** @js DataView.prototype.setInt32/2 */
export function viewSetInt32(self: Value, offset: Value, value: Value, isLittleEndian: Value): Value {
  return writeView(self, INT32, offset, value, isLittleEndian);
}

/** @js DataView.prototype.getUint32/1 */
export function viewGetUint32(self: Value, offset: Value, isLittleEndian: Value): Value {
  return readView(self, UINT32, offset, isLittleEndian);
}

/** @js DataView.prototype.setUint32/2 */
export function viewSetUint32(self: Value, offset: Value, value: Value, isLittleEndian: Value): Value {
  return writeView(self, UINT32, offset, value, isLittleEndian);
}

/** @js DataView.prototype.getFloat32/1 */
export function viewGetFloat32(self: Value, offset: Value, isLittleEndian: Value): Value {
  return readView(self, FLOAT32, offset, isLittleEndian);
}

/** @js DataView.prototype.setFloat32/2 */
export function viewSetFloat32(self: Value, offset: Value, value: Value, isLittleEndian: Value): Value {
  return writeView(self, FLOAT32, offset, value, isLittleEndian);
}

/** @js DataView.prototype.getFloat64/1 */
export function viewGetFloat64(self: Value, offset: Value, isLittleEndian: Value): Value {
  return readView(self, FLOAT64, offset, isLittleEndian);
}

/** @js DataView.prototype.setFloat64/2 */
export function viewSetFloat64(self: Value, offset: Value, value: Value, isLittleEndian: Value): Value {
  return writeView(self, FLOAT64, offset, value, isLittleEndian);
}

/** @js DataView.prototype.getBigInt64/1 */
export function viewGetBigInt64(self: Value, offset: Value, isLittleEndian: Value): Value {
  return readView(self, BIG_INT64, offset, isLittleEndian);
}

/** @js DataView.prototype.setBigInt64/2 */
export function viewSetBigInt64(self: Value, offset: Value, value: Value, isLittleEndian: Value): Value {
  return writeView(self, BIG_INT64, offset, value, isLittleEndian);
}

/** @js DataView.prototype.getBigUint64/1 */
export function viewGetBigUint64(self: Value, offset: Value, isLittleEndian: Value): Value {
  return readView(self, BIG_UINT64, offset, isLittleEndian);
}

/** @js DataView.prototype.setBigUint64/2 */
export function viewSetBigUint64(self: Value, offset: Value, value: Value, isLittleEndian: Value): Value {
  return writeView(self, BIG_UINT64, offset, value, isLittleEndian);
}
