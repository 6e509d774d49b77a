import { contains } from "./placeholder";
import { findShortcodes } from "./syntax";

/** What pandoc percent-encodes in a target, as a Lua pattern. */
const ENCODED = '[][ <>|"{}^`]';

/** Undoes pandoc's percent-encoding of the wanted shortcodes in a link's target, and of nothing else. */
export function decodeShortcodes(target: string, isWanted: (name: string) => boolean): string {
  if (!contains(target, "%7B%7B%3C")) return target;
  const [decoded] = string.gsub(target, "%%([2-7]%x)", (hex) => {
    const character = string.char(tonumber(hex, 16) as number);
    return string.find(character, ENCODED)[0] === undefined ? `%${hex}` : character;
  });
  const parts: string[] = [];
  let position = 1;
  for (const { name, source, first, last } of findShortcodes(decoded)) {
    if (name !== undefined && !isWanted(name)) continue;
    parts.push(encode(string.sub(decoded, position, first - 1)) + source);
    position = last + 1;
  }
  return position === 1 ? target : table.concat(parts) + encode(string.sub(decoded, position));
}

function encode(text: string): string {
  return string.gsub(text, ENCODED, (character) => string.format("%%%02X", string.byte(character)))[0];
}
