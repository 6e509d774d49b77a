import * as lua from "typescript-to-lua";
import { walk } from "./walk.js";

// A key that holds this tag is no program's own, and is never listed. In Lua it is a zero and a byte that no UTF-8 has.
// Lua's messages cut a key at the zero, which matters because pandoc 2 and 3.1 cannot show an error that is not UTF-8.

/** Half a surrogate pair, which no string of an author's can hold. */
export const hiddenTag = "\uDCFF";
export const hiddenTagInLua = "\\0\\xFF";

/** Tags each string that the runtime spells like "#empty" or "#[time]". */
export function hideRuntimeKeys(statements: lua.Statement[]): void {
  walk(statements, (node) => {
    if (lua.isStringLiteral(node) && /^#[a-z[%]/.test(node.value)) node.value = hiddenTag + node.value;
  });
}

/** Whether a key, or the fixed start of one, has the tag. */
export function isHiddenKey(key: lua.Expression): boolean {
  return lua.isBinaryExpression(key)
    ? isHiddenKey(key.left)
    : lua.isStringLiteral(key) && key.value.includes(hiddenTag);
}
