import type * as lua from "typescript-to-lua";
import { Kind, kindsOf } from "../../analysis/index.js";
import { binary, callLua, lengthOf, nil, number, single, text } from "../../lua/build.js";
import { callHelper, helper } from "../../lua/references.js";
import { luaBytes } from "../../regexp/lua-bytes.js";
import { translateToLuaPattern, type LuaPattern } from "../../regexp/lua-pattern.js";
import { parseLiteral } from "../../regexp/parse.js";
import { buildTree } from "../../regexp/tree.js";
import { descendants, unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { lowerAll } from "../expressions/arrays.js";
import { statelessLiteral } from "./uses.js";

interface ExactPattern extends LuaPattern {
  global: boolean;
  groupCount: number;
}

function exactPattern(node: ts.Expression, context: Lowering): ExactPattern | undefined {
  const source = statelessLiteral(node, context);
  if (source === undefined) return undefined;
  try {
    const literal = parseLiteral(source.text);
    const pattern = translateToLuaPattern(buildTree(literal));
    if (pattern === undefined || pattern.guard !== undefined) return undefined;
    return { ...pattern, global: literal.flags.global, groupCount: literal.groups.length };
  } catch (error) {
    // Lowering the literal itself reports what is wrong with it.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function isString(node: ts.Expression, context: Lowering): boolean {
  return !ts.isSpreadElement(node) && (kindsOf(node, context) & ~Kind.String) === 0;
}

/** A pattern with `spans` may take quadratic time on a long subject, which is therefore left to the runtime. */
function compareWithLong(subject: lua.Expression, operator: "<" | ">="): lua.Expression {
  return binary(lengthOf(subject), operator, helper("LONG_SUBJECT"));
}

function lowerTest(regexp: ts.Expression, subject: ts.Expression, context: Lowering): lua.Expression | undefined {
  const pattern = isString(subject, context) ? exactPattern(regexp, context) : undefined;
  if (pattern === undefined) return undefined;
  const search = luaBytes((pattern.runStart ?? "") + pattern.text);
  const finds = (value: lua.Expression): lua.Expression => binary(callLua("string.find", value, search), "~=", nil());
  if (pattern.spans.length === 0) return finds(context.transformExpression(subject));
  const target = context.keep(context.transformExpression(subject), subject);
  const tests = callHelper("regExpTest", context.transformExpression(regexp), target);
  return binary(
    binary(compareWithLong(target, "<"), "and", finds(target)),
    "or",
    binary(compareWithLong(target, ">="), "and", tests),
  );
}

/** The template in the notation of `gsub`, if it refers to nothing but the match and its first nine groups. */
function gsubTemplate(template: string, groupCount: number): string | undefined {
  const references = template.match(/\$(?:\d+|[^])?/g) ?? [];
  const isGroup = (reference: string): boolean => /^\$[1-9]$/.test(reference) && Number(reference[1]) <= groupCount;
  if (!references.every((reference) => reference === "$&" || isGroup(reference))) return undefined;
  return template.replaceAll("%", "%%").replaceAll("$&", "%0").replaceAll("$", "%");
}

/** Whether `gsub` can call this as it is: it takes no position, and is sure to give a string. */
function isPlainReplacer(node: ts.Expression, groupCount: number, context: Lowering): boolean {
  if (!ts.isArrowFunction(node) || ts.isBlock(node.body) || !isString(node.body, context)) return false;
  // Lua nests only 200 calls of `gsub`, which a replacer could exceed through one of the program's functions.
  if (descendants(node, ts.isCallExpression).some((call) => callsOwnCode(call, context))) return false;
  return node.parameters.length <= groupCount + 1 && node.parameters.every((parameter) => !parameter.dotDotDotToken);
}

function callsOwnCode(call: ts.CallExpression, { checker, whole, dialect }: Lowering): boolean {
  const callee = checker.getResolvedSignature(call)?.declaration;
  return dialect.recursesDeeply && (!callee || whole.files.includes(callee.getSourceFile()));
}

function lowerReplace(name: string, nodes: readonly ts.Expression[], context: Lowering): lua.Expression | undefined {
  const [subject, regexp, wrapped] = nodes as [ts.Expression, ts.Expression, ts.Expression];
  const pattern = exactPattern(regexp, context);
  if (pattern === undefined) return undefined;
  const { global, scannable, anchored, groupCount, spans, runStart = "" } = pattern;
  if (global ? !scannable && !anchored : name.endsWith("All")) return undefined;
  const most = global ? [] : [number(1)];
  const gsub = (value: lua.Expression, search: string, by: lua.Expression, template?: string): lua.Expression => {
    const replaced = (target: lua.Expression, substitute: lua.Expression): lua.Expression =>
      single(callLua("string.gsub", target, luaBytes(runStart + search), substitute, ...most));
    if (spans.length === 0) return replaced(value, by);
    const target = context.keep(value, subject);
    const substitute = template === undefined ? context.keep(by) : by;
    const object = context.transformExpression(regexp);
    const general =
      template === undefined
        ? callHelper("regExpReplaceWithCall", target, object, substitute)
        : callHelper("regExpReplaceWithText", target, object, text(template));
    return binary(binary(compareWithLong(target, "<"), "and", replaced(target, substitute)), "or", general);
  };

  const replacement = unwrap(wrapped);
  if (ts.isStringLiteralLike(replacement)) {
    const template = gsubTemplate(replacement.text, groupCount);
    if (template === undefined) return undefined;
    return gsub(context.transformExpression(subject), pattern.text, text(template), replacement.text);
  }
  // Where there are groups, gsub passes the whole match only if that is a group too, which cannot hold an anchor.
  if (!isPlainReplacer(replacement, groupCount, context) || (groupCount > 0 && !scannable)) return undefined;
  const [target, replacer] = lowerAll([subject, replacement], context) as [lua.Expression, lua.Expression];
  return gsub(target, groupCount === 0 ? pattern.text : `(${pattern.text})`, replacer);
}

/**
 * Lowers `test` to `string.find`, and `replace` to `string.gsub`, where those do just the same. `nodes` are the
 * receiver and the arguments of the builtin `name`.
 */
export function lowerDirectRegExpCall(
  name: string,
  nodes: readonly ts.Expression[],
  context: Lowering,
): lua.Expression | undefined {
  if (name === "RegExp.prototype.test" && nodes.length === 2) return lowerTest(nodes[0]!, nodes[1]!, context);
  const isReplace = name === "String.prototype.replace" || name === "String.prototype.replaceAll";
  return isReplace && nodes.length === 3 ? lowerReplace(name, nodes, context) : undefined;
}
