import { toInteger } from "../core/convert";
import { byteLength } from "../core/lua";
import { byteOffset, characterIndex, countCharacters } from "./characters";

function bytePosition(text: string, position: number): number {
  return byteOffset(text, math.max(toInteger(position), 0));
}

/**
 * The search reads the text from its start, so counting the characters on the way costs no more.
 * @builtin String.prototype.indexOf(string,undefined)
 */
export function firstIndexOf(text: string, search: string): number {
  const [found] = string.find(text, search, 1, true);
  return found === undefined ? -1 : countCharacters(text, 1, found);
}

/** @builtin String.prototype.indexOf */
export function stringIndexOf(text: string, search: string, position?: number): number {
  const [found] = string.find(text, search, position === undefined ? 1 : bytePosition(text, position), true);
  return found === undefined ? -1 : characterIndex(text, found);
}

/** @builtin String.prototype.lastIndexOf */
export function stringLastIndexOf(text: string, search: string, position?: number): number {
  const size = byteLength(search);
  let latest = byteLength(text) - size + 1;
  if (position !== undefined && position === position) latest = math.min(latest, bytePosition(text, position));
  const firstByte = string.byte(search);
  for (const start of $range(latest, 1, -1)) {
    if (
      size === 0 ||
      (string.byte(text, start) === firstByte && string.sub(text, start, start + size - 1) === search)
    ) {
      return characterIndex(text, start);
    }
  }
  return -1;
}

/** @builtin String.prototype.includes(string,undefined) */
export function stringIncludes(text: string, search: string): boolean {
  const [found] = string.find(text, search, 1, true);
  return found !== undefined;
}

/** @builtin String.prototype.includes */
export function stringIncludesFrom(text: string, search: string, position?: number): boolean {
  const [found] = string.find(text, search, position === undefined ? 1 : bytePosition(text, position), true);
  return found !== undefined;
}

/** @builtin String.prototype.startsWith(string,undefined) */
export function stringStartsWith(text: string, search: string): boolean {
  return string.sub(text, 1, byteLength(search)) === search;
}

/** @builtin String.prototype.startsWith */
export function stringStartsWithAt(text: string, search: string, position?: number): boolean {
  const start = position === undefined ? 1 : bytePosition(text, position);
  return string.sub(text, start, start + byteLength(search) - 1) === search;
}

/** @builtin String.prototype.endsWith(string,undefined) */
export function stringEndsWith(text: string, search: string): boolean {
  return search === "" || string.sub(text, -byteLength(search)) === search;
}

/** @builtin String.prototype.endsWith */
export function stringEndsWithAt(text: string, search: string, position?: number): boolean {
  const stop = position === undefined ? byteLength(text) + 1 : bytePosition(text, position);
  const start = stop - byteLength(search);
  return start >= 1 && string.sub(text, start, stop - 1) === search;
}
