import { toInteger } from "../core/convert";

/** A whole position that may count from the end, brought within 0 and `length`. */
export function clampIndex(index: number, length: number): number {
  return index < 0 ? math.max(0, length + index) : math.min(index, length);
}

/** The same for any argument. */
export function clampPosition(position: number | undefined, length: number, fallback: number): number {
  return position === undefined ? fallback : clampIndex(toInteger(position), length);
}
