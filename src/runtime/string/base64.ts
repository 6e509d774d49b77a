import { byteLength } from "../core/lua";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** The byte of each digit by its value, and the value of each digit by its byte. */
function digitTables(): LuaMultiReturn<[bytes: number[], values: number[]]> {
  const [bytes, values]: number[][] = [[], []];
  for (const value of $range(0, 63)) {
    bytes[value] = string.byte(DIGITS, value + 1);
    values[bytes[value]] = value;
  }
  return $multi(bytes, values);
}

export function encodeBase64(bytes: string): string {
  const [digits] = digitTables();
  const missing = -byteLength(bytes) % 3;
  const [text] = string.gsub(bytes + string.rep("\0", missing), "...", (group) => {
    const [first, second, third] = string.byte(group, 1, 3);
    const bits = (first << 16) | (second << 8) | third;
    return string.char(digits[bits >> 18], digits[(bits >> 12) & 63], digits[(bits >> 6) & 63], digits[bits & 63]);
  });
  return string.sub(text, 1, -1 - missing) + string.rep("=", missing);
}

/** The bytes for a text, which may hold white space and lack its padding; undefined if it is not Base64. */
export function decodeBase64(text: string): string | undefined {
  let [digits] = string.gsub(text, "[ \t\n\f\r]+", "");
  if (byteLength(digits) % 4 === 0) [digits] = string.gsub(digits, "==?$", "");
  if (byteLength(digits) % 4 === 1 || string.find(digits, "[^A-Za-z0-9+/]")[0] !== undefined) return undefined;
  const [, values] = digitTables();
  const missing = -byteLength(digits) % 4;
  const [bytes] = string.gsub(digits + string.rep("A", missing), "....", (group) => {
    const [first, second, third, fourth] = string.byte(group, 1, 4);
    const bits = (values[first] << 18) | (values[second] << 12) | (values[third] << 6) | values[fourth];
    return string.char(bits >> 16, (bits >> 8) & 255, bits & 255);
  });
  return string.sub(bytes, 1, -1 - missing);
}
