import * as lua from "typescript-to-lua";
import { text } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import type ts from "../typescript.js";
import type { Lowering } from "./context.js";
import type { Operand } from "./facts.js";
import type { Member } from "./members.js";
import { hiddenPrefix } from "./private-names.js";

/** Whether the program can freeze an object, so that each change must be checked first. */
export function mayFreeze({ origin, whole }: Lowering): boolean {
  return origin === "author" && whole.occurrencesOf("freeze").length > 0;
}

/** The value to store in a member whose owner and key can be read twice. Freezing leaves private fields alone. */
export function checkedStore({ owner, key, isRaw }: Member, stored: Operand, context: Lowering): Operand {
  const isPrivate = lua.isStringLiteral(key.value) && key.value.value.startsWith(hiddenPrefix);
  if (isRaw || isPrivate || !mayFreeze(context)) return stored;
  return { ...stored, value: callHelper("checkStore", owner.value, key.value, stored.value) };
}

const changesArray = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;

/** Has the receiver of a call checked, if the method is one that changes an array. */
export function checkReceiver(receiver: ts.Expression, method: string, context: Lowering): void {
  if (!changesArray.test(method) || !mayFreeze(context)) return;
  context.evaluated.set(receiver, callHelper("checkArrayChange", context.transformExpression(receiver), text(method)));
}
