import { toInteger } from "../core/convert";
import { stringCharacters } from "./characters";

/** The `limit` of `split` as an unsigned 32-bit number; the greatest if there is none. */
export function splitLimit(limit: number | undefined): number {
  if (limit === undefined) return 0xffffffff;
  const whole = toInteger(limit);
  return math.abs(whole) === Infinity ? 0 : whole % 0x100000000;
}

/** @builtin String.prototype.split(string,undefined) */
export function splitAtText(text: string, separator?: string, most = Infinity): string[] {
  if (separator === undefined) return [text];
  return separator === "" ? stringCharacters(text) : splitAtMark(text, separator, most);
}

/** @builtin String.prototype.split(filled,undefined) */
export function splitAtMark(text: string, separator: string, most = Infinity): string[] {
  const parts: string[] = [];
  let count = 0;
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

/**
 * @builtin String.prototype.split(string)
 * @builtin String.prototype.split(undefined)
 */
export function stringSplit(text: string, separator?: string, limit?: number): string[] {
  const most = splitLimit(limit);
  const parts = splitAtText(text, separator, most);
  return parts.length > most ? table.move(parts, 1, most, 1, [] as string[]) : parts;
}
