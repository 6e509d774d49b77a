import type * as lua from "typescript-to-lua";
import { isOnly, Kind, kindsOf } from "../../analysis/index.js";
import { binary, call, callLua, field, nil, number, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { lowerGroupNames } from "../../regexp/literal.js";
import { luaBytes } from "../../regexp/lua-bytes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { textOf } from "../expressions/text.js";
import { lowerOperand } from "../operand.js";
import { lowerDirectReplace } from "./replacements.js";
import { searchesWith, type Searches } from "./searches.js";

/** Gives the call's Lua if it can be had without a RegExp object. Only then does it lower the subject. */
type LowerCall = (searches: Searches, subject: () => lua.Expression) => lua.Expression | undefined;

const lowerTest: LowerCall = ({ first, findsFirst }, subject) => {
  const found = findsFirst
    ? callLua("string.find", subject(), first)
    : call(field(first, "find"), subject(), number(1));
  return binary(found, "~=", nil());
};

const lowerExec: LowerCall = ({ first, literal }, subject) => {
  const [match, names] = [callHelper("firstMatch", subject(), first), lowerGroupNames(literal)];
  return names ? callHelper("withGroups", match, names) : match;
};

const lowerMatch: LowerCall = (searches, subject) => {
  const { literal, pattern, findsAll, all } = searches;
  if (!literal.flags.global) return lowerExec(searches, subject);
  if (!findsAll) return callHelper("matcherTexts", subject(), all);
  const whole = literal.groups.length === 0 ? all : luaBytes(`${pattern!.runStart ?? ""}(${pattern!.text})`);
  return callHelper("patternTexts", subject(), whole);
};

const lowerMatchAll: LowerCall = ({ literal, pattern, findsAll, all }, subject) => {
  if (!literal.flags.global) return undefined;
  const steps = callHelper("matchSteps", subject(), all, ...(findsAll ? [luaBytes(`^${pattern!.skipped}*`)] : []));
  const names = lowerGroupNames(literal);
  return callHelper(
    "createIterator",
    names ? callHelper("stepsWithGroups", steps, names) : steps,
    text("RegExp String Iterator"),
  );
};

const lowerSplit: LowerCall = ({ literal, isNullable, pattern, findsAll, all }, subject) => {
  if (isNullable) return undefined;
  if (literal.groups.length > 0) return callHelper("splitWithGroups", subject(), all);
  return findsAll
    ? callHelper("splitByPattern", subject(), all, luaBytes(pattern!.skipped!))
    : callHelper("splitAtMatches", subject(), all);
};

const calls: Record<string, LowerCall | undefined> = {
  "RegExp.prototype.test": lowerTest,
  "RegExp.prototype.exec": lowerExec,
  "String.prototype.match": lowerMatch,
  "String.prototype.matchAll": lowerMatchAll,
  "String.prototype.search": ({ first }, subject) => callHelper("indexOfMatch", subject(), first),
  "String.prototype.split": lowerSplit,
};

/**
 * Lowers a call with a literal to `string.find`, `string.gsub` or a small function of the runtime, where that does just
 * the same. `nodes` are the receiver and the arguments of the builtin `name`.
 */
export function lowerDirectRegExpCall(
  name: string,
  nodes: readonly ts.Expression[],
  context: Lowering,
): lua.Expression | undefined {
  if (nodes.some(ts.isSpreadElement)) return undefined;
  if (/^String\.prototype\.replace(All)?$/.test(name) && nodes.length === 3)
    return lowerDirectReplace(name, nodes, context);
  const lowerCall = calls[name];
  if (lowerCall === undefined || nodes.length !== 2) return undefined;
  const isReceiver = name.startsWith("String");
  const [subject, regexp] = (isReceiver ? nodes : nodes.toReversed()) as [ts.Expression, ts.Expression];
  if (!isOnly(kindsOf(subject, context), Kind.String)) return undefined;
  const searches = searchesWith(
    regexp,
    name.endsWith("test") ? "presence" : name.endsWith("split") ? "separators" : "groups",
    context,
  );
  return (
    searches &&
    lowerCall(searches, () =>
      isReceiver ? context.transformExpression(subject) : textOf(lowerOperand(subject, context)),
    )
  );
}
