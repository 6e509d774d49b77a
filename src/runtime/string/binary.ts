import { toText } from "../core/convert";
import { namedError } from "../errors/named";
import { decodeBase64, encodeBase64 } from "./base64";

// JavaScript's binary strings have one character, up to U+00FF, for each byte.

const ABOVE_ASCII = string.format("[%c-%c]", 0x80, 0xff);
const ABOVE_LATIN_1 = string.format("[%c-%c]", 0xc4, 0xff);

function invalidCharacter(): Error {
  return namedError("InvalidCharacterError", "Invalid character");
}

/**
 * What is not UTF-8 is no text but a file's bytes, and is encoded as it is.
 * @builtin btoa
 */
export function binaryToBase64(value: unknown): string {
  const text = toText(value);
  if ((utf8.len(text) as number | undefined) === undefined) return encodeBase64(text);
  if (string.find(text, ABOVE_LATIN_1)[0] !== undefined) throw invalidCharacter();
  const [bytes] = string.gsub(text, `${ABOVE_ASCII}.`, (character) => string.char(utf8.codepoint(character)[0]));
  return encodeBase64(bytes);
}

/** @builtin atob */
export function base64ToBinary(value: unknown): string {
  const bytes = decodeBase64(toText(value));
  if (bytes === undefined) throw invalidCharacter();
  const [text] = string.gsub(bytes, ABOVE_ASCII, (byte) => utf8.char(string.byte(byte)));
  return text;
}
