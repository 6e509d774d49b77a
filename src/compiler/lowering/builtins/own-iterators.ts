import * as lua from "typescript-to-lua";
import { isOnly, Kind, kindsOf } from "../../analysis/index.js";
import { text } from "../../lua/build.js";
import { callHelper, helperNameOf } from "../../lua/references.js";
import type ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** For each helper that makes an iterator object, the Lua iterator with the same values. */
const shortcuts: Record<string, ((first: lua.Expression) => lua.Expression) | undefined> = {
  tableKeys: (owner) => callHelper("entrySteps", owner, text("key")),
  tableValues: (owner) => callHelper("entrySteps", owner, text("value")),
  tableEntries: (owner) => callHelper("entrySteps", owner),
  arrayEntries: (array) => callHelper("arrayEntrySteps", array),
  createIterator: (steps) => steps,
};

/**
 * A Lua iterator over a Map, a Set or a builtin's iterator that was made on the spot. None of them needs JavaScript's
 * protocol, unless the program defines iterators of its own. `value` is the Lua of `node`.
 */
export function ownSteps(node: ts.Expression, value: lua.Expression, context: Lowering): lua.Expression | undefined {
  const shortcut = shortcuts[helperNameOf(value) ?? ""];
  if (shortcut && lua.isCallExpression(value)) return shortcut(value.params[0]!);
  const kinds = kindsOf(node, context);
  const mayBeOther =
    context.dialect.checksAtRunTime && (kinds & Kind.Nil || context.whole.occurrencesOf("iterator").length > 0);
  if (mayBeOther) return undefined;
  return isOnly(kinds, Kind.Map)
    ? shortcuts.tableEntries!(value)
    : isOnly(kinds, Kind.Set)
      ? shortcuts.tableKeys!(value)
      : undefined;
}

/** A new array with the values of an iterable that is no string. */
export function valuesOf(node: ts.Expression, value: lua.Expression, context: Lowering): lua.Expression {
  const steps = ownSteps(node, value, context);
  return steps ? callHelper("collectSteps", steps) : callHelper("toArray", value);
}
