function toUint32(value: number): number {
  const integer = math.tointeger(value);
  if (integer !== undefined) return integer & 0xffffffff;
  if (value !== value || math.abs(value) === Infinity) return 0;
  const reduced = math.fmod(value, 2 ** 32);
  return (reduced < 0 ? math.ceil(reduced) : math.floor(reduced)) & 0xffffffff;
}

function signed(bits: number): number {
  return bits >= 0x80000000 ? bits - 0x100000000 : bits;
}

export function bitAnd(left: number, right: number): number {
  return signed(toUint32(left) & toUint32(right));
}

export function bitOr(left: number, right: number): number {
  return signed(toUint32(left) | toUint32(right));
}

export function bitXor(left: number, right: number): number {
  return signed(toUint32(left) ^ toUint32(right));
}

export function shiftLeft(value: number, count: number): number {
  return signed((toUint32(value) << (toUint32(count) & 31)) & 0xffffffff);
}

export function shiftRight(value: number, count: number): number {
  return signed((signed(toUint32(value)) >> (toUint32(count) & 31)) & 0xffffffff);
}

export function shiftRightUnsigned(value: number, count: number): number {
  return toUint32(value) >> (toUint32(count) & 31);
}
