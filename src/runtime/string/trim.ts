import { byteLength } from "../core/lua";

const NO_BREAK_SPACE = "\u00a0";
const THREE_BYTE_SPACES =
  "\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";

/** The size in bytes of the white space character at `position`, or 0 if something else is there. */
function spaceSize(text: string, position: number): number {
  const byte = (string.byte(text, position) as number | undefined) ?? 0;
  if (byte < 0xc2) return byte === 32 || (byte >= 9 && byte <= 13) ? 1 : 0;
  if (byte < 0xe1) return string.sub(text, position, position + 1) === NO_BREAK_SPACE ? 2 : 0;
  const [found, last] = string.find(THREE_BYTE_SPACES, string.sub(text, position, position + 2), 1, true);
  return found !== undefined && last! - found === 2 ? 3 : 0;
}

function firstKeptByte(text: string): number {
  let position = 1;
  let size = spaceSize(text, 1);
  while (size > 0) {
    position += size;
    size = spaceSize(text, position);
  }
  return position;
}

function lastKeptByte(text: string): number {
  let position = byteLength(text);
  while (position > 0) {
    const byte = string.byte(text, position);
    if (byte === 32 || (byte >= 9 && byte <= 13)) position -= 1;
    else if (byte < 0x80) break;
    else if (position >= 2 && spaceSize(text, position - 1) === 2) position -= 2;
    else if (position >= 3 && spaceSize(text, position - 2) === 3) position -= 3;
    else break;
  }
  return position;
}

/** @builtin String.prototype.trim */
export function stringTrim(text: string): string {
  return string.sub(text, firstKeptByte(text), lastKeptByte(text));
}

/**
 * @builtin String.prototype.trimStart
 * @builtin String.prototype.trimLeft
 */
export function stringTrimStart(text: string): string {
  return string.sub(text, firstKeptByte(text));
}

/**
 * @builtin String.prototype.trimEnd
 * @builtin String.prototype.trimRight
 */
export function stringTrimEnd(text: string): string {
  return string.sub(text, 1, lastKeptByte(text));
}
