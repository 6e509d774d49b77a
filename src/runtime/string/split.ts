import { toInteger } from "../core/convert";
import { CHARACTER } from "./layouts";

/** The `limit` of `split` as an unsigned 32-bit number; the greatest if there is none. */
export function splitLimit(limit: number | undefined): number {
  if (limit === undefined) return 0xffffffff;
  const whole = toInteger(limit);
  return math.abs(whole) === Infinity ? 0 : whole % 0x100000000;
}

/**
 * @builtin String.prototype.split(string)
 * @builtin String.prototype.split(undefined)
 */
export function stringSplit(text: string, separator?: string, limit?: number): string[] {
  const most = splitLimit(limit);
  if (most === 0) return [];
  if (separator === undefined) return [text];
  const parts: string[] = [];
  let count = 0;
  if (separator === "") {
    for (const [character] of string.gmatch(text, CHARACTER)) {
      parts[count] = character;
      count++;
      if (count === most) break;
    }
    return parts;
  }
  let position = 1;
  while (count < most) {
    const [start, last] = string.find(text, separator, position, true);
    if (start === undefined) {
      parts[count] = string.sub(text, position);
      break;
    }
    parts[count] = string.sub(text, position, start - 1);
    count++;
    position = last! + 1;
  }
  return parts;
}
