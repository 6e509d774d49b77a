import { toText } from "../core/convert";
import { byteLength } from "../core/lua";
import { CHARACTER } from "./layouts";
import { codePointOf, textFromCodes } from "./code-points";

/** Lua 5.3's `utf8.len` lets encoded surrogates through, so they are looked for apart. */
function checkWellFormed(text: string): string {
  const [surrogate] = string.find(text, string.char(0xed, 0x5b, 0xa0, 0x2d, 0xbf, 0x5d));
  if (surrogate !== undefined || (utf8.len(text) as number | undefined) === undefined) {
    throw new URIError("URI malformed");
  }
  return text;
}

function percentEncode(text: string, unsafe: string): string {
  const [encoded] = string.gsub(text, unsafe, (byte) => string.format("%%%02X", string.byte(byte)));
  return encoded;
}

function percentDecode(text: string, kept: string): string {
  const [decoded] = string.gsub(text, "%%[%%%x]*", (escapes) => {
    const [bytes] = string.gsub(escapes, "%%(%x?%x?)", (digits) => {
      if (byteLength(digits) < 2) throw new URIError("URI malformed");
      const byte = string.char(tonumber(digits, 16)!);
      const [found] = string.find(kept, byte, 1, true);
      return found === undefined ? byte : `%${digits}`;
    });
    return checkWellFormed(bytes);
  });
  return decoded;
}

/** @builtin encodeURIComponent(string) */
export function encodeComponentText(text = "undefined"): string {
  return percentEncode(text, "[^A-Za-z0-9_.!~*'()-]");
}

/** @builtin encodeURI(string) */
export function encodeUriText(text = "undefined"): string {
  return percentEncode(text, "[^A-Za-z0-9_.!~*'();/?:@&=+$,#-]");
}

/** @builtin decodeURIComponent(string) */
export function decodeComponentText(text = "undefined"): string {
  return percentDecode(text, "");
}

/** @builtin encodeURIComponent */
export function uriEncodeComponent(value: unknown): string {
  return encodeComponentText(toText(value));
}

/** @builtin encodeURI */
export function uriEncode(value: unknown): string {
  return encodeUriText(toText(value));
}

/** @builtin decodeURIComponent */
export function uriDecodeComponent(value: unknown): string {
  return decodeComponentText(toText(value));
}

/** @builtin decodeURI */
export function uriDecode(value: unknown): string {
  return percentDecode(toText(value), ";/?:@&=+$,#");
}

/** @builtin escape */
export function legacyEscape(value: unknown): string {
  const [escaped] = string.gsub(toText(value), CHARACTER, (character) => {
    const [safe] = string.find(character, "^[A-Za-z0-9@*_+./-]$");
    if (safe !== undefined) return character;
    const code = codePointOf(character);
    if (code <= 0xffff) return string.format(code <= 0xff ? "%%%02X" : "%%u%04X", code);
    return string.format("%%u%04X%%u%04X", 0xd800 + ((code - 0x10000) >>> 10), 0xdc00 + (code & 0x3ff));
  });
  return escaped;
}

/** @builtin unescape */
export function legacyUnescape(value: unknown): string {
  // The halves of a surrogate pair are adjacent escapes, so whole runs of escapes are decoded together.
  const [unescaped] = string.gsub(toText(value), "%%[%%u%x]*", (run) => {
    const codes: number[] = [];
    let position = 1;
    while (position <= byteLength(run)) {
      let [, last, digits] = string.find(run, "^%%u(%x%x%x%x)", position);
      if (last === undefined) [, last, digits] = string.find(run, "^%%(%x%x)", position);
      codes[codes.length] = last === undefined ? string.byte(run, position) : tonumber(digits, 16)!;
      position = (last ?? position) + 1;
    }
    return textFromCodes(codes);
  });
  return unescaped;
}
