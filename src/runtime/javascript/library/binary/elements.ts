import { shiftRightUnsigned } from "../../../number/bitwise";
import { mathFround } from "../../../number/rounding";
import { toNumber } from "../../values/convert";
import type { Value } from "../../values/types";
import { enableBigInts, toBigInt } from "../bigint/object";
import { bigIntFromBits, bigIntToBits } from "../bigint/value";

/** A type of element. A cell is the Lua number that stands for one. */
export interface ElementKind {
  name: string;
  size: number;
  /** As `string.pack` has it. */
  format: string;
  toCell: (value: Value) => number;
  /** Present unless the cell is the value. */
  fromCell?: (cell: number) => Value;
}

function integerKind(name: string, size: number, isSigned: boolean): ElementKind {
  const mask = (1 << (8 * size)) - 1;
  const least = isSigned ? 1 << (8 * size - 1) : 0;
  const asInteger = math.tointeger as (value: Value) => number | undefined;
  const toCell = (value: Value): number =>
    (((asInteger(value) ?? shiftRightUnsigned(toNumber(value), 0)) + least) & mask) - least;
  return { name, size, format: (isSigned ? "i" : "I") + tostring(size), toCell };
}

/** A half goes to the even neighbour. */
function toClampedByte(value: Value): number {
  const number = toNumber(value);
  if (!(number > 0)) return 0;
  if (number > 255) return 255;
  const rounded = math.floor(number + 0.5);
  return rounded - number === 0.5 ? rounded & ~1 : rounded;
}

function toBits(value: Value): number {
  return bigIntToBits(toBigInt(value));
}

function fromUnsignedBits(bits: number, sign = 1): Value {
  enableBigInts();
  return bigIntFromBits(bits, sign);
}

function fromSignedBits(bits: number): Value {
  return bits < 0 ? fromUnsignedBits(-bits, -1) : fromUnsignedBits(bits);
}

export const INT8 = integerKind("Int8", 1, true);
export const UINT8 = integerKind("Uint8", 1, false);
export const UINT8_CLAMPED: ElementKind = { name: "Uint8Clamped", size: 1, format: "I1", toCell: toClampedByte };
export const INT16 = integerKind("Int16", 2, true);
export const UINT16 = integerKind("Uint16", 2, false);
export const INT32 = integerKind("Int32", 4, true);
export const UINT32 = integerKind("Uint32", 4, false);
export const FLOAT32: ElementKind = {
  name: "Float32",
  size: 4,
  format: "f",
  toCell: (value) => mathFround(toNumber(value)),
};
export const FLOAT64: ElementKind = { name: "Float64", size: 8, format: "d", toCell: toNumber };
export const BIG_INT64: ElementKind = {
  name: "BigInt64",
  size: 8,
  format: "i8",
  toCell: toBits,
  fromCell: fromSignedBits,
};
export const BIG_UINT64: ElementKind = {
  name: "BigUint64",
  size: 8,
  format: "i8",
  toCell: toBits,
  fromCell: fromUnsignedBits,
};
