import * as lua from "typescript-to-lua";
import { isOnly, Kind, kindsOf } from "../../analysis/index.js";
import { binary, callLua, closure, lengthOf, number, single, text } from "../../lua/build.js";
import { callHelper, helper, hoisted } from "../../lua/references.js";
import { lowerGroupNames } from "../../regexp/literal.js";
import { luaBytes } from "../../regexp/lua-bytes.js";
import { descendants, unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { callbackOf, resultKinds, type Callback } from "../builtins/callbacks.js";
import type { Lowering } from "../context.js";
import { lowerAll } from "../expressions/arrays.js";
import { concatenate, textOf } from "../expressions/text.js";
import { lowerPair } from "../operand.js";
import { searchesWith, type Searches } from "./searches.js";

/** A template's texts and the groups between them, 0 for the match, if it refers to nothing else and to no group beyond 9. */
function templateParts(template: string, groupCount: number): (string | number)[] | undefined {
  if (/\p{Surrogate}/u.test(template)) return undefined;
  const parts = (template.match(/\$(?:\d+|[$&`'<])|\$|[^$]+/g) ?? []).map((part) => {
    if (part === "$$" || !/^\$./.test(part)) return part === "$$" ? "$" : part;
    return part === "$&" ? 0 : /^\$[1-9]$/.test(part) && Number(part[1]) <= groupCount ? Number(part[1]) : undefined;
  });
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

function templateFunction(parts: (string | number)[]): lua.Expression {
  const nameOf = (group: number): lua.Identifier => lua.createIdentifier(group === 0 ? "match" : `group${group}`);
  const values = parts.map((part) => (typeof part === "string" ? text(part) : binary(nameOf(part), "or", text(""))));
  const count = Math.max(-1, ...parts.filter((part) => typeof part === "number")) + 1;
  return hoisted(
    "replacement",
    closure(
      [lua.createReturnStatement([concatenate(values)])],
      Array.from({ length: count }, (_, group) => nameOf(group)),
    ),
  );
}

function gsub(subject: lua.Expression, pattern: string, by: lua.Expression, { literal }: Searches): lua.Expression {
  return single(callLua("string.gsub", subject, luaBytes(pattern), by, ...(literal.flags.global ? [] : [number(1)])));
}

function callReplace(
  name: string,
  subject: lua.Expression,
  { literal, first, all }: Searches,
  by: lua.Expression,
): lua.Expression {
  return literal.flags.global
    ? callHelper(name, subject, all, by, lua.createBooleanLiteral(true))
    : callHelper(name, subject, first, by);
}

/** The Lua pattern with which `gsub` finds the matches, at least in a short subject. */
function gsubPattern({ pattern, literal }: Searches): string | undefined {
  const isExact =
    pattern && pattern.guard === undefined && (pattern.scannable || pattern.anchored || !literal.flags.global);
  return isExact ? (pattern.runStart ?? "") + pattern.text : undefined;
}

function replaceWithTemplate(
  subject: ts.Expression,
  searches: Searches,
  parts: (string | number)[],
  context: Lowering,
): lua.Expression {
  const template = parts.map((part) => (typeof part === "string" ? part.replaceAll("%", "%%") : `%${part}`)).join("");
  const pattern = gsubPattern(searches);
  const value = context.transformExpression(subject);
  if (pattern !== undefined && searches.findsFirst) return gsub(value, pattern, text(template), searches);
  const general = (target: lua.Expression): lua.Expression =>
    searches.literal.flags.global
      ? callHelper("replaceAllFound", target, searches.matcher, text(template), templateFunction(parts))
      : callHelper("replaceFound", target, searches.matcher, templateFunction(parts));
  if (pattern === undefined) return general(value);
  // This pattern may take quadratic time on a long subject.
  const target = context.keep(value, subject);
  const isShort = binary(lengthOf(target), "<", helper("LONG_SUBJECT"));
  return binary(binary(isShort, "and", gsub(target, pattern, text(template), searches)), "or", general(target));
}

/** Whether a replacer takes no more than the match and its groups. */
function takesOnlyTexts(replacer: Callback, groupCount: number): boolean {
  const { parameters } = replacer;
  if (parameters.length > groupCount + 1 || parameters.some(({ dotDotDotToken }) => dotDotDotToken)) return false;
  return !descendants(replacer, ts.isIdentifier).some((name) => name.text === "arguments");
}

/** Lua nests only 200 calls of `gsub`, which a replacer could exceed through one of the program's functions. */
function mayRecurse(replacer: Callback, { checker, whole, dialect }: Lowering): boolean {
  return (
    dialect.recursesDeeply &&
    descendants(replacer, ts.isCallExpression).some((call) => {
      const callee = checker.getResolvedSignature(call)?.declaration;
      return !callee || whole.files.includes(callee.getSourceFile());
    })
  );
}

function replaceWithCall(
  nodes: ts.Expression[],
  searches: Searches,
  replacer: Callback,
  context: Lowering,
): lua.Expression {
  const [subject, given] = lowerAll(nodes, context) as [lua.Expression, lua.Expression];
  const kinds = resultKinds(replacer, context);
  const result = lua.createIdentifier("result");
  const convert = closure(
    [lua.createReturnStatement([textOf({ value: result, kinds, isCount: false })])],
    [lua.createIdentifier("result")],
  );
  const by = kinds & ~Kind.String ? callHelper("convertingResult", given, hoisted("resultText", convert)) : given;
  const { literal, findsFirst, findsAll } = searches;
  const pattern = findsFirst && !mayRecurse(replacer, context) ? gsubPattern(searches) : undefined;
  if (pattern !== undefined && literal.groups.length === 0) return gsub(subject, pattern, by, searches);
  // Where there are groups, gsub passes the whole match only if that is a group too, which cannot hold an anchor.
  if (pattern !== undefined && findsAll) return gsub(subject, `(${pattern})`, by, searches);
  if (!literal.flags.global) return callReplace("replaceFound", subject, searches, by);
  return callHelper(
    "replaceEachFound",
    subject,
    searches.all,
    by,
    ...(literal.groups.length > 0 ? [lua.createBooleanLiteral(true)] : []),
  );
}

/** `replace` or `replaceAll` with a literal. `nodes` are the receiver and the two arguments. */
export function lowerDirectReplace(
  name: string,
  nodes: readonly ts.Expression[],
  context: Lowering,
): lua.Expression | undefined {
  const [subject, regexp, wrapped] = nodes as [ts.Expression, ts.Expression, ts.Expression];
  const searches = searchesWith(regexp, "groups", context);
  if (searches === undefined || (name.endsWith("All") && !searches.literal.flags.global)) return undefined;
  const groupCount = searches.literal.groups.length;
  const replacement = unwrap(wrapped);
  const parts = ts.isStringLiteralLike(replacement) ? templateParts(replacement.text, groupCount) : undefined;
  if (parts) return replaceWithTemplate(subject, searches, parts, context);
  if (isOnly(kindsOf(wrapped, context), Kind.String) && !lowerGroupNames(searches.literal)) {
    const [target, template] = lowerPair(subject, wrapped, context);
    return callReplace("replaceByTemplate", target.value, searches, textOf(template));
  }
  const replacer = callbackOf(replacement, context);
  if (!replacer || !takesOnlyTexts(replacer, groupCount)) return undefined;
  return replaceWithCall([subject, replacement], searches, replacer, context);
}
