import type { JsObject, Value } from "../../values/types";
import { buildTypedArray } from "./construct";
import {
  BIG_INT64,
  BIG_UINT64,
  FLOAT32,
  FLOAT64,
  INT16,
  INT32,
  INT8,
  UINT16,
  UINT32,
  UINT8,
  UINT8_CLAMPED,
} from "./elements";

/** @js Int8Array.prototype @extends %TypedArray.prototype */
export const int8Prototype: JsObject = {};
/** @js Int8Array.BYTES_PER_ELEMENT @js Int8Array.prototype.BYTES_PER_ELEMENT */
export const int8Size = 1;

/** @js new Int8Array/3 @extends %TypedArray */
export function newInt8Array(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(INT8, int8Prototype, newTarget, source, offset, length);
}

/** @js Uint8Array.prototype @extends %TypedArray.prototype */
export const uint8Prototype: JsObject = {};
/** @js Uint8Array.BYTES_PER_ELEMENT @js Uint8Array.prototype.BYTES_PER_ELEMENT */
export const uint8Size = 1;

/** @js new Uint8Array/3 @extends %TypedArray */
export function newUint8Array(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(UINT8, uint8Prototype, newTarget, source, offset, length);
}

/** @js Uint8ClampedArray.prototype @extends %TypedArray.prototype */
export const uint8ClampedPrototype: JsObject = {};
/** @js Uint8ClampedArray.BYTES_PER_ELEMENT @js Uint8ClampedArray.prototype.BYTES_PER_ELEMENT */
export const uint8ClampedSize = 1;

/** @js new Uint8ClampedArray/3 @extends %TypedArray */
export function newUint8ClampedArray(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(UINT8_CLAMPED, uint8ClampedPrototype, newTarget, source, offset, length);
}

/** @js Int16Array.prototype @extends %TypedArray.prototype */
export const int16Prototype: JsObject = {};
/** @js Int16Array.BYTES_PER_ELEMENT @js Int16Array.prototype.BYTES_PER_ELEMENT */
export const int16Size = 2;

/** @js new Int16Array/3 @extends %TypedArray */
export function newInt16Array(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(INT16, int16Prototype, newTarget, source, offset, length);
}

/** @js Uint16Array.prototype @extends %TypedArray.prototype */
export const uint16Prototype: JsObject = {};
/** @js Uint16Array.BYTES_PER_ELEMENT @js Uint16Array.prototype.BYTES_PER_ELEMENT */
export const uint16Size = 2;

/** @js new Uint16Array/3 @extends %TypedArray */
export function newUint16Array(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(UINT16, uint16Prototype, newTarget, source, offset, length);
}

/** @js Int32Array.prototype @extends %TypedArray.prototype */
export const int32Prototype: JsObject = {};
/** @js Int32Array.BYTES_PER_ELEMENT @js Int32Array.prototype.BYTES_PER_ELEMENT */
export const int32Size = 4;

/** @js new Int32Array/3 @extends %TypedArray */
export function newInt32Array(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(INT32, int32Prototype, newTarget, source, offset, length);
}

/** @js Uint32Array.prototype @extends %TypedArray.prototype */
export const uint32Prototype: JsObject = {};
/** @js Uint32Array.BYTES_PER_ELEMENT @js Uint32Array.prototype.BYTES_PER_ELEMENT */
export const uint32Size = 4;

/** @js new Uint32Array/3 @extends %TypedArray */
export function newUint32Array(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(UINT32, uint32Prototype, newTarget, source, offset, length);
}

/** @js Float32Array.prototype @extends %TypedArray.prototype */
export const float32Prototype: JsObject = {};
/** @js Float32Array.BYTES_PER_ELEMENT @js Float32Array.prototype.BYTES_PER_ELEMENT */
export const float32Size = 4;

/** @js new Float32Array/3 @extends %TypedArray */
export function newFloat32Array(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(FLOAT32, float32Prototype, newTarget, source, offset, length);
}

/** @js Float64Array.prototype @extends %TypedArray.prototype */
export const float64Prototype: JsObject = {};
/** @js Float64Array.BYTES_PER_ELEMENT @js Float64Array.prototype.BYTES_PER_ELEMENT */
export const float64Size = 8;

/** @js new Float64Array/3 @extends %TypedArray */
export function newFloat64Array(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(FLOAT64, float64Prototype, newTarget, source, offset, length);
}

/** @js BigInt64Array.prototype @extends %TypedArray.prototype */
export const bigInt64Prototype: JsObject = {};
/** @js BigInt64Array.BYTES_PER_ELEMENT @js BigInt64Array.prototype.BYTES_PER_ELEMENT */
export const bigInt64Size = 8;

/** @js new BigInt64Array/3 @extends %TypedArray */
export function newBigInt64Array(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(BIG_INT64, bigInt64Prototype, newTarget, source, offset, length);
}

/** @js BigUint64Array.prototype @extends %TypedArray.prototype */
export const bigUint64Prototype: JsObject = {};
/** @js BigUint64Array.BYTES_PER_ELEMENT @js BigUint64Array.prototype.BYTES_PER_ELEMENT */
export const bigUint64Size = 8;

/** @js new BigUint64Array/3 @extends %TypedArray */
export function newBigUint64Array(newTarget: Value, source: Value, offset: Value, length: Value): Value {
  return buildTypedArray(BIG_UINT64, bigUint64Prototype, newTarget, source, offset, length);
}
