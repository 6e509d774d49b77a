import { decodeBase64, encodeBase64 } from "../../../string/base64";
import { toText } from "../../values/convert";
import type { Value } from "../../values/types";
import { throwNamedError } from "../object/error-members";

function throwInvalidCharacter(): never {
  return throwNamedError("InvalidCharacterError", "Invalid character");
}

/** @js btoa/1 */
export function globalBtoa(_self: Value, value: Value): Value {
  const [bytes] = string.gsub(toText(value), "[^\0-\x7f].", (character) =>
    string.byte(character) < 0xc4 ? string.char(utf8.codepoint(character)[0]) : throwInvalidCharacter(),
  );
  return encodeBase64(bytes);
}

/** @js atob/1 */
export function globalAtob(_self: Value, value: Value): Value {
  const bytes = decodeBase64(toText(value)) ?? throwInvalidCharacter();
  return string.gsub(bytes, "[^\0-\x7f]", (byte) => utf8.char(string.byte(byte)))[0];
}
