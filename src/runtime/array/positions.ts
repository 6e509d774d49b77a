import { toInteger } from "../core/convert";

/** A position that may count from the end, brought within 0 and `length`. */
export function clampPosition(position: number | undefined, length: number, fallback: number): number {
  if (position === undefined) return fallback;
  const index = toInteger(position);
  return index < 0 ? math.max(0, length + index) : math.min(index, length);
}
