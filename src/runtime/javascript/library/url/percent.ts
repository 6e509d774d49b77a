// URLs are parsed as UTF-8. Each set is a Lua class of the bytes that are escaped in one part of a URL.

function escapedSet(punctuation: string): string {
  return `[\0-\x1f\x7f-${string.char(0xff)}${punctuation}]`;
}

export const CONTROL_SET = escapedSet("");
export const FRAGMENT_SET = escapedSet(' "<>`');
export const QUERY_SET = escapedSet(' "#<>');
export const SPECIAL_QUERY_SET = escapedSet(" \"#<>'");
export const PATH_SET = escapedSet(' "#<>?`{}');
export const USERINFO_SET = escapedSet(' "#<>?`{}/:;=@[\\%]^|');

export function escapeBytes(text: string, set: string): string {
  return string.gsub(text, set, (byte) => string.format("%%%02X", string.byte(byte)))[0];
}

/** A `%` that starts no escape stays. */
export function unescapeBytes(text: string): string {
  return string.gsub(text, "%%(%x%x)", (digits) => string.char(tonumber(digits, 16)!))[0];
}
