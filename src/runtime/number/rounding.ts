import { exact } from "./arithmetic";

/** Gives a rounded number the sign of `value` if it is zero: Lua's rounding goes through integers, which have no -0. */
function signedLike(rounded: number, value: number): number {
  if (rounded !== 0) return exact(rounded);
  return value < 0 || 1 / value < 0 ? -1 / Infinity : 0;
}

/** @builtin Math.floor */
export function mathFloor(value: number): number {
  return value >= 1 && value < 2 ** 52 ? math.floor(value) : signedLike(math.floor(value), value);
}

/** @builtin Math.ceil */
export function mathCeil(value: number): number {
  return signedLike(math.ceil(value), value);
}

/** @builtin Math.trunc */
export function mathTrunc(value: number): number {
  return signedLike(value < 0 ? math.ceil(value) : math.floor(value), value);
}

/** @builtin Math.round */
export function mathRound(value: number): number {
  const floor = math.floor(value);
  return signedLike(value - floor >= 0.5 ? floor + 1 : floor, value);
}

/** @builtin Math.fround */
export function mathFround(value: number): number {
  const [single] = string.unpack("f", string.pack("f", value)) as LuaMultiReturn<[number]>;
  return exact(single);
}
