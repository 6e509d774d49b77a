import * as lua from "typescript-to-lua";
import { transformLanguageExtensionCallExpression } from "typescript-to-lua/dist/transformation/visitors/language-extensions/call-extension.js";
import { shouldMultiReturnCallBeWrapped } from "typescript-to-lua/dist/transformation/visitors/language-extensions/multi.js";
import { declaredKinds, Kind } from "../../analysis/index.js";
import { unsupportedSyntax } from "../../diagnostics.js";
import { call, field } from "../../lua/build.js";
import { isLuaName } from "../../lua/names.js";
import { callHelper, memberCall } from "../../lua/references.js";
import { isHostDeclaration } from "../../origin.js";
import { isAccess, memberName, memberSymbol, type Access } from "../../syntax/access.js";
import { isStatic, thisOwner } from "../../syntax/classes.js";
import { standardGlobal, symbolOf } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { lowerBuiltinCall } from "../builtins/calls.js";
import { checkedCallee, checkedForCall } from "../checks/members.js";
import { convertMessage, lowerSuperCall } from "../classes/construction.js";
import { checkClassMember } from "../classes/limits.js";
import { isHostMethod, lowerThis, takesSelf } from "../classes/this.js";
import { at, type Lowering } from "../context.js";
import { picksReturnValue, resolveStatically } from "../members/access.js";
import { lowerMember } from "../members/members.js";
import { isReplaced, mayBeMethod, movesMethods, readMethod } from "../members/method-values.js";
import { readMember } from "../members/places.js";
import { adapterOf } from "../pandoc/adapters.js";
import { lowerArguments } from "./arrays.js";
import { templateStrings } from "./text.js";
import { callPackageMember, isPackageMember } from "../packages.js";

export function lowerCall(node: ts.CallExpression, context: Lowering): lua.Expression {
  const callee = unwrap(node.expression);
  if (callee.kind === ts.SyntaxKind.ImportKeyword) {
    return context.report(unsupportedSyntax(node, "import()", "Use an import declaration at the top of the file."));
  }
  if (callee.kind === ts.SyntaxKind.SuperKeyword) return lowerSuperCall(node, context);
  if (standardGlobal(callee, context)?.endsWith("Error")) convertMessage(node, context);
  const [only] = node.arguments;
  if (only && node.arguments.length === 1 && !ts.isSpreadElement(only) && isIdentity(callee, context)) {
    return context.transformExpression(only);
  }
  if (isAccess(callee)) checkClassMember(callee, context);
  const result =
    (isPackageMember(callee, context) ? undefined : lowerBuiltinCall(node, context)) ??
    transformLanguageExtensionCallExpression(context, node) ??
    lowerAdaptedCall(node, context) ??
    lowerInvocation(node.expression, () => lowerArguments(node.arguments, context), context);
  // In a chain that spans lines, an error should name the line of the method that failed.
  if (ts.isPropertyAccessExpression(callee)) at(callee.name, result);
  return shouldMultiReturnCallBeWrapped(context, node) ? callHelper("arrayOf", result) : result;
}

/** Whether a callee only returns its argument, as functions do that exist for their types. */
function isIdentity(callee: ts.Expression, context: Lowering): boolean {
  const declarations = ts.isIdentifier(callee) ? symbolOf(callee, context)?.declarations : undefined;
  const declaration = declarations?.filter(ts.isFunctionDeclaration).find(({ body }) => body);
  const [parameter, second] = declaration?.parameters ?? [];
  const [statement] = declaration?.body?.statements ?? [];
  if (!parameter || second || parameter.initializer || parameter.dotDotDotToken || declaration?.asteriskToken)
    return false;
  const returned = statement && ts.isReturnStatement(statement) && statement.expression && unwrap(statement.expression);
  return !!returned && ts.isIdentifier(returned) && returned.text === parameter.name.getText();
}

function lowerAdaptedCall(node: ts.CallExpression, context: Lowering): lua.Expression | undefined {
  const adapter = adapterOf(node, context);
  if (adapter === undefined) return undefined;
  return callHelper(adapter, context.transformExpression(node.expression), ...lowerArguments(node.arguments, context));
}

function lowerInvocation(wrapped: ts.Expression, lowerArgs: () => lua.Expression[], context: Lowering): lua.Expression {
  const callee = unwrap(wrapped);
  const resolved =
    isAccess(callee) && !picksReturnValue(callee, context)
      ? resolveStatically(callee, context)
      : checkedCallee(wrapped, context.transformExpression(wrapped), context);
  if (!resolved) return lowerMemberCall(callee as Access, lowerArgs, context);
  const { before, result } = context.capture(lowerArgs);
  const isStable = lua.isIdentifier(resolved) || before.length === 0;
  const target = isStable ? resolved : context.keep(resolved);
  context.emit(...before);
  return call(target, ...result);
}

function lowerMemberCall(callee: Access, lowerArgs: () => lua.Expression[], context: Lowering): lua.Expression {
  const member = checkedForCall(callee, lowerMember(callee, context), context);
  const { before, result: args } = context.capture(lowerArgs);
  if (before.length > 0) {
    member.owner.value = context.keep(member.owner.value, callee.expression);
    member.key.value = context.keep(member.key.value);
    context.emit(...before);
  }
  const symbol = memberSymbol(callee, context);
  const name = memberName(callee);
  const found = readMember(member);
  const isInherited = callee.expression.kind === ts.SyntaxKind.SuperKeyword;
  if (isInherited) {
    const isMethod = !isStatic(thisOwner(callee) ?? callee);
    const receiver = lowerThis(callee, context);
    return isMethod ? call(found, receiver, ...args) : callHelper("functionCall", found, receiver, ...args);
  }
  const ofPackage = callPackageMember(callee, [member.owner.value, member.key.value, ...args], context);
  if (ofPackage !== undefined) return ofPackage;
  if (takesSelf(symbol) && isReplaced(name, context)) {
    return callHelper("invoke", member.owner.value, member.key.value, ...args);
  }
  if (takesSelf(symbol) || isHostMethod(symbol)) {
    if (name !== undefined && isLuaName(name)) {
      return lua.createMethodCallExpression(member.owner.value, lua.createIdentifier(name), args);
    }
    const owner = context.keep(member.owner.value, callee.expression);
    return call(field(owner, member.key.value), owner, ...args);
  }
  const type = context.checker.getTypeAtLocation(callee);
  if (member.prototypes || (!lua.isTableIndexExpression(found) && mayBeMethod(member, name, type, context))) {
    const owner = { ...member.owner, value: context.keep(member.owner.value, callee.expression) };
    const method = checkedCallee(callee, readMethod({ ...member, owner }, readMember, context), context);
    return callHelper("functionCall", method, owner.value, ...args);
  }
  const isPlainFunction = symbol?.declarations?.every(
    (node) => isHostDeclaration(node) || (ts.isMethodDeclaration(node) && ts.isClassLike(node.parent)),
  );
  // The runtime of package code passes each `this` itself.
  if (context.sourceFile.fileName.includes("/runtime/javascript/")) return call(found, ...args);
  if (isPlainFunction || !lua.isTableIndexExpression(found) || member.owner.kinds === Kind.Array)
    return call(found, ...args);
  // Behind `any`, or behind an interface of the author's own, may stand a pandoc element.
  const mayBeElement = declaredKinds(callee.expression, context) === Kind.Any || name === "walk" || name === "clone";
  return mayBeElement || movesMethods(context)
    ? callHelper("invoke", found.table, found.index, ...args)
    : memberCall(found.table, found.index, args);
}

export function lowerTaggedTemplate(node: ts.TaggedTemplateExpression, context: Lowering): lua.Expression {
  const { template } = node;
  const values = ts.isTemplateExpression(template) ? template.templateSpans.map((span) => span.expression) : [];
  return lowerInvocation(
    node.tag,
    () => [templateStrings(template, context), ...lowerArguments(values, context)],
    context,
  );
}
