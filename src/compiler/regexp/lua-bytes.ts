import * as lua from "typescript-to-lua";

const escapes: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r", '"': '\\"', "\\": "\\\\" };

/** A Lua string of the bytes in `bytes`, one in each character. A string literal node holds only whole characters. */
export function luaBytes(bytes: string): lua.Expression {
  if (/^[ -~]*$/.test(bytes)) return lua.createStringLiteral(bytes);
  const escape = (byte: string): string => escapes[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return lua.createIdentifier(`"${bytes.replace(/[^ -~]|["\\]/g, escape)}"`);
}
