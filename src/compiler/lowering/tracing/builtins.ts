import ts from "../../typescript.js";
import { unwrap, type Lowering } from "../context.js";
import { implementationsOf, returnSources } from "./calls.js";
import { flowsOf, fraction, gap, limitedTo, whenPresent, type Source } from "./flow.js";

export type Call = ts.CallExpression | ts.NewExpression;

/** Builtins whose result has the elements of their receiver. */
const keepsElements = /^(slice|splice|filter|concat|sort|reverse|toSorted|toReversed|toSpliced|with)$/;
/** Builtins that give one of their receiver's elements. */
const picksElement = /^(get|at|pop|shift|find|findLast)$/;
const givesFraction =
  /^(Number|(Number\.)?parseFloat|Math\.(?!floor|ceil|round|trunc|sign|imul|clz32|abs|min|max)\w+)$/;
/** Builtins that call their first argument with each element of their receiver. */
const visitsElements = /^(forEach|map|flatMap|filter|find(Last)?(Index)?|some|every)$/;

function calleeName({ expression }: Call): string {
  const callee = unwrap(expression);
  return ts.isPropertyAccessExpression(callee) ? callee.name.text : ts.isIdentifier(callee) ? callee.text : "";
}

function receiverOf({ expression }: Call): ts.Expression | undefined {
  return ts.isPropertyAccessExpression(expression) ? expression.expression : undefined;
}

/** What a call of a builtin may give. */
export function builtinSources(call: Call, depth: number, context: Lowering): Source[] {
  const name = calleeName(call);
  const [first, second] = call.arguments ?? [];
  const results = (callback: ts.Expression | undefined, level: number): Source[] =>
    implementationsOf(callback, context).flatMap((callee) => returnSources(callee, level));
  if (name.startsWith("reduce")) return [...results(first, depth), ...flowsOf([second], depth)];
  if (picksElement.test(name)) return flowsOf([receiverOf(call)], depth + 1);
  if (/^(assign|freeze)$/.test(name)) return flowsOf(call.arguments ?? [], depth);
  if (depth === 0 && givesFraction.test(call.expression.getText())) return [fraction];
  if (depth === 0 && /^(abs|min|max)$/.test(name)) return limitedTo(fraction, flowsOf(call.arguments ?? [], 0));
  if (depth === 0) return name === "toJSON" || (name === "stringify" && !isDefined(first)) ? [gap] : [];
  // A group that took no part in a match is undefined, as is a slot of `new Array(3)`.
  if (depth === (name === "matchAll" ? 2 : 1) && /^(match|matchAll|exec|Array)$/.test(name)) return [gap];
  if (name === "split") return first && ts.isRegularExpressionLiteral(first) && /\(/.test(first.text) ? [gap] : [];
  if (name === "map") return results(first, depth - 1);
  if (name === "flatMap") return [...results(first, depth), ...results(first, depth - 1)];
  if (name === "from") return second ? results(second, depth - 1) : flowsOf([first], depth);
  if (/^(Set|Map)$/.test(name)) return flowsOf([first], depth);
  if (name === "values") return flowsOf([first ?? receiverOf(call)], depth);
  if (name === "next") return flowsOf([receiverOf(call)], depth);
  if (name === "keys") return first ? [] : flowsOf([receiverOf(call)], depth);
  if (name === "fromEntries") return flowsOf([first], depth + 1);
  if (name === "of") return flowsOf(call.arguments ?? [], depth - 1);
  if (name === "entries") return depth > 1 ? flowsOf([first ?? receiverOf(call)], depth - 1) : [];
  if (name === "fill") return flowsOf([first], depth - 1);
  if (name === "flat") return flowsOf([receiverOf(call)], depth + 1);
  if (!keepsElements.test(name)) return [];
  const added = /^(concat|with|toSpliced)$/.test(name) ? (call.arguments ?? []) : [];
  return [...flowsOf([receiverOf(call), ...added], depth), ...flowsOf(added, depth - 1)];
}

function isDefined(node: ts.Expression | undefined): boolean {
  return !!node && (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node));
}

/** What a builtin hands to the parameter at `position` of its callback. */
export function callbackSources(call: Call, position: number, depth: number): Source[] {
  const name = calleeName(call);
  if (depth < 0) return [];
  if (/^replace(All)?$/.test(name)) return position > 0 && depth === 0 && hasOptionalGroups(call) ? [gap] : [];
  if (name === "from") return position === 0 ? flowsOf([call.arguments?.[0]], depth + 1) : [];
  const elements = flowsOf([receiverOf(call)], depth + 1);
  // A comparator is never handed undefined.
  if (/^(sort|toSorted)$/.test(name)) return depth === 0 ? whenPresent(elements) : elements;
  if (name.startsWith("reduce") && position === 0) return [...elements, ...flowsOf([call], depth)];
  const getsElement = name.startsWith("reduce") ? position === 1 : position === 0 && visitsElements.test(name);
  return getsElement ? elements : [];
}

/** Errs towards yes: only a literal without `|` and without an optional group is known to fill every group. */
function hasOptionalGroups(call: Call): boolean {
  const pattern = call.arguments?.[0];
  return !pattern || !ts.isRegularExpressionLiteral(pattern) || /\||\)[?*{]|\(\?<?!/.test(pattern.text);
}
