import { byteLength } from "../core/lua";
import { advance } from "./characters";
import { CHARACTER } from "./layouts";

// A position that is written as a small number lies near one end of the string, so it needs no cache of positions.

function offsetNearEnd(text: string, index: number): number | undefined {
  if (index < 0) return utf8.offset(text, index);
  if (text !== "") return advance(text, 1, index);
}

/**
 * @builtin String.prototype.slice(small,undefined)
 * @builtin String.prototype.slice(small,small)
 */
export function sliceNearEnds(text: string, start: number, end?: number): string {
  const beyond = byteLength(text) + 1;
  const first = offsetNearEnd(text, start) ?? (start < 0 ? 1 : beyond);
  if (end === undefined) return string.sub(text, first);
  return string.sub(text, first, (offsetNearEnd(text, end) ?? (end < 0 ? 1 : beyond)) - 1);
}

/** @builtin String.prototype.at(small) */
export function characterNearEnd(text: string, index: number): string | undefined {
  const start = offsetNearEnd(text, index);
  return start === undefined ? undefined : string.match(text, CHARACTER, start)[0];
}

/** @builtin String.prototype.charAt(small) */
export function charAtNearStart(text: string, index: number): string {
  return (index < 0 ? undefined : characterNearEnd(text, index)) ?? "";
}
