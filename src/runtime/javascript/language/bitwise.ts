import type { Table } from "../../core/lua";
import { bitAnd, bitOr, bitXor, shiftLeft, shiftRight, shiftRightUnsigned } from "../../number/bitwise";
import { toNumber, toNumeric } from "../values/convert";
import { isBigInt, type Value } from "../values/types";
import { numeric, operateOnBigInt } from "./operators";

function bitsOf(value: Value): number {
  return bitOr(toNumber(value), 0);
}

/** Compiled code uses Lua's own operators, which come here for an operand that is no integer. */
export function withBitwise(meta: Table): void {
  meta.__band = (left: Value, right: Value): number => bitsOf(left) & bitsOf(right);
  meta.__bor = (left: Value, right: Value): number => bitsOf(left) | bitsOf(right);
  meta.__bxor = (left: Value, right: Value): number => bitsOf(left) ^ bitsOf(right);
  meta.__shl = (left: Value, count: number): number => bitsOf(left) << count;
}

const operations = {
  "&": bitAnd,
  "|": bitOr,
  "^": bitXor,
  "<<": shiftLeft,
  ">>": shiftRight,
  ">>>": shiftRightUnsigned,
};

/** A bitwise operator whose operands may be BigInts. */
export function bitwise(operator: keyof typeof operations, left: Value, right: Value): Value {
  return numeric(operator, left, right, operations[operator]);
}

export function complement(value: Value): Value {
  const operand = toNumeric(value);
  return isBigInt(operand) ? operateOnBigInt("~", operand) : ~bitsOf(operand);
}
