import type * as lua from "typescript-to-lua";
import { computedBuiltin } from "../diagnostics.js";
import { record, text } from "../lua/build.js";
import { callHelper, helper } from "../lua/references.js";
import ts from "../typescript.js";
import { lowerArguments } from "./arrays.js";
import { builtinFamilies, families } from "./builtin-families.js";
import { unwrap, userOf, type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { standardGlobal } from "./identifiers.js";
import { isOnly, isStandardMethod, Kind, standardOwners } from "./kinds.js";
import { isAccess, memberName, memberSymbol, type Access } from "./members.js";

/** "Array" for `Array.prototype`. */
export function prototypeFamily(wrapped: ts.Expression, context: Lowering): string | undefined {
  const node = unwrap(wrapped);
  return isAccess(node) && memberName(node) === "prototype" ? standardGlobal(node.expression, context) : undefined;
}

export function isIteratorMethod(node: Access): boolean {
  return ts.isElementAccessExpression(node) && node.argumentExpression.getText() === "Symbol.iterator";
}

/** A builtin method that is read and not called, as in `set.has.bind(set)` and `typeof value.trim`. */
export function lowerBuiltinMethodValue(node: Access, context: Lowering): lua.Expression | undefined {
  if (context.origin !== "author") return undefined;
  if (isIteratorMethod(node)) {
    return callHelper("iteratorMethodOf", context.transformExpression(node.expression));
  }
  const name = memberName(node);
  const implementation = (family: string): string | undefined =>
    context.runtime.builtins.get(`${family}.prototype.${name}`);
  const borrowed = implementation(prototypeFamily(node.expression, context) ?? "");
  if (borrowed !== undefined) return callHelper("detach", helper(borrowed));
  const symbol = memberSymbol(node, context);
  const isUniversal = (!symbol || standardOwners(symbol).length > 0) && implementation("Object") !== undefined;
  const suppliers = [...builtinFamilies(node, context), ...(isUniversal ? ["Object"] : [])];
  if (name === undefined || suppliers.length === 0 || (standardOwners(symbol).length > 0 && isPassedOn(node)))
    return undefined;
  if (!symbol && isOnly(declaredKinds(node.expression, context), Kind.Object)) return undefined;
  const builtins = record(suppliers.map((family) => [family, helper(implementation(family) ?? "")]));
  return callHelper("builtinOrField", builtins, text(name), context.transformExpression(node.expression));
}

/** Whether a method goes where it will be called with no object, which fails in Node too. */
function isPassedOn(node: Access): boolean {
  const user = userOf(node);
  const isArgument = ts.isCallExpression(user) && node.end > user.expression.end;
  return isArgument || ts.isVariableDeclaration(user);
}

/** `value[name](…)`, where the name may be that of a builtin method. Those that the program spells out are linked. */
export function lowerComputedBuiltinCall(
  call: ts.CallExpression,
  callee: Access,
  context: Lowering,
): lua.Expression | undefined {
  if (!ts.isElementAccessExpression(callee) || context.origin !== "author") return undefined;
  const kinds = declaredKinds(callee.expression, context);
  if ((declaredKinds(callee.argumentExpression, context) & Kind.String) === 0) return undefined;
  const names = new Set(context.whole.nodes(ts.isStringLiteralLike).map((literal) => literal.text));
  const methods = [...names].flatMap((name): [string, lua.Expression][] => {
    const builtins = builtinsNamed(name, kinds, context);
    return builtins.length === 0 ? [] : [[name, record(builtins)]];
  });
  if (methods.length === 0) return undefined;
  const values = lowerArguments([callee.expression, callee.argumentExpression, ...call.arguments], context);
  return callHelper("dispatchByName", record(methods), ...values);
}

function builtinsNamed(name: string, kinds: number, { runtime }: Lowering): [string, lua.Expression][] {
  return families.flatMap((family): [string, lua.Expression][] => {
    const exported = kinds & Kind[family] ? runtime.builtins.get(`${family}.prototype.${name}`) : undefined;
    return exported === undefined ? [] : [[family, helper(exported)]];
  });
}

/** Reports `text[name]` as a value, where the name is that of a builtin method. */
export function checkComputedBuiltin(node: Access, context: Lowering): void {
  if (!ts.isElementAccessExpression(node) || memberName(node) !== undefined || context.origin !== "author") return;
  const { checker } = context;
  const key = checker.getTypeAtLocation(node.argumentExpression);
  const names = checker.getBaseConstraintOfType(key) ?? key;
  const owner = checker.getApparentType(checker.getTypeAtLocation(node.expression));
  const isBuiltin = (name: ts.Type): boolean =>
    name.isStringLiteral() && isStandardMethod(owner.getProperty(name.value));
  if (!(names.isUnion() ? names.types : [names]).some(isBuiltin)) return;
  context.report(computedBuiltin(node));
}
