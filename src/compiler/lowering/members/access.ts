import * as lua from "typescript-to-lua";
import { isMultiReturnCall } from "typescript-to-lua/dist/transformation/visitors/language-extensions/multi.js";
import { declaredKinds, isOnly, Kind, receiverKinds } from "../../analysis/index.js";
import { computedBuiltin, unsupportedBuiltin, unsupportedSyntax } from "../../diagnostics.js";
import { callLua, number, offset, single, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { isHostDeclaration } from "../../origin.js";
import { isAccess, memberName, memberSymbol, type Access } from "../../syntax/access.js";
import { standardGlobal, standardOwners, symbolOf } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { topLevelKey } from "../bindings.js";
import { lowerBuiltinValue } from "../builtins/globals.js";
import { lowerBuiltinMethodValue } from "../builtins/values.js";
import { checkedForRead } from "../checks/members.js";
import type { Lowering } from "../context.js";
import { lowerPair } from "../operand.js";
import { lowerMember, type Member } from "./members.js";
import { mayBeMethod, readMethod } from "./method-values.js";
import { readGuarded } from "./places.js";
import { isPackageMember, lowerPackageImport } from "../packages.js";

export function lowerAccess(node: Access, context: Lowering): lua.Expression {
  const resolved = resolveStatically(node, context) ?? lowerBuiltinMethodValue(node, context);
  if (resolved) return resolved;
  if (ts.isElementAccessExpression(node) && picksReturnValue(node, context)) {
    const [values, index] = lowerPair(node.expression, node.argumentExpression, context);
    const isFirst = lua.isNumericLiteral(index.value) && index.value.value === 0;
    return single(isFirst ? values.value : callLua("select", offset(index.value, 1), values.value));
  }
  const holder = unwrap(node.expression);
  if (
    memberName(node) === "name" &&
    isAccess(holder) &&
    memberName(holder) === "constructor" &&
    !context.dialect.definesBuiltins
  ) {
    if (!ts.isOptionalChain(holder))
      return callHelper("constructorName", context.transformExpression(holder.expression));
  }
  const problem = findProblem(node, context);
  if (problem) return context.report(problem);
  const member = checkedForRead(node, lowerMember(node, context), context);
  const isCastToArray = isOnly(declaredKinds(node.expression, context), Kind.Array);
  const ownerKinds = isCastToArray ? Kind.Array : receiverKinds(holder, context);
  const read = (place: Member): lua.Expression => readGuarded(place, ownerKinds, context);
  const type = context.checker.getTypeAtLocation(node);
  const isMethod = mayBeMethod(member, memberName(node), type, context);
  return isMethod ? readMethod(member, read, context) : read(member);
}

/** `string.find(…)[1]`: one of the values that a Lua function returns. */
export function picksReturnValue(node: Access, context: Lowering): boolean {
  return ts.isElementAccessExpression(node) && isMultiReturnCall(context, unwrap(node.expression));
}

/** Members that need no owner at run time: `Math.PI`, an enum's member, an export of an imported module. */
export function resolveStatically(node: Access, context: Lowering): lua.Expression | undefined {
  if (isPackageMember(node, context) || lowerPackageImport(node, context)) return lowerPackageImport(node, context);
  const global = standardGlobal(unwrap(node.expression), context);
  if (global !== undefined && global !== "NaN" && global !== "Infinity") {
    const name = memberName(node);
    if (name === "name" && !/^(Math|JSON|console)$/.test(global)) return text(global);
    return name === undefined
      ? context.report(computedBuiltin(node))
      : lowerBuiltinValue(`${global}.${name}`, node, context);
  }
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.name)) return undefined;
  const symbol = symbolOf(node.name, context);
  const declaration = symbol?.valueDeclaration;
  const constant =
    declaration && ts.isEnumMember(declaration) ? context.checker.getConstantValue(declaration) : undefined;
  if (constant !== undefined) return typeof constant === "string" ? text(constant) : number(constant);
  const owner = ts.isIdentifier(node.expression) ? symbolOf(node.expression, context) : undefined;
  const key = symbol && owner?.valueDeclaration && ts.isSourceFile(owner.valueDeclaration) && topLevelKey(symbol);
  return key ? lua.createIdentifier(key) : undefined;
}

function findProblem(node: Access, context: Lowering): ts.Diagnostic | undefined {
  const symbol = memberSymbol(node, context);
  const name = memberName(node);
  const kinds = declaredKinds(node.expression, context);
  if (name === "__proto__") return unsupportedBuiltin(node, "Object.prototype.__proto__");
  if (isPackageMember(node, context)) return undefined;
  if (!symbol || name === undefined || symbol.declarations?.some(isHostDeclaration)) return undefined;
  const [owner] = standardOwners(symbol);
  if (isOnly(kinds, Kind.Function) && owner !== undefined && !/^(name|length|constructor)$/.test(name))
    return unsupportedBuiltin(node, `Function.prototype.${name}`);
  if (node.expression.kind === ts.SyntaxKind.SuperKeyword && symbol.flags & ts.SymbolFlags.Accessor) {
    return unsupportedSyntax(node, "An accessor reached through super", "Make it a method.");
  }
  if (owner === undefined || context.dialect.definesBuiltins || /Iterator|Generator/.test(owner)) return undefined;
  if (owner === "Collator") return unsupportedBuiltin(node, "Intl.Collator");
  if (symbol.flags & ts.SymbolFlags.Method) {
    return unsupportedSyntax(
      node,
      `The method ${name} as a value`,
      `Call it in an arrow function: (…) => ${node.getText()}(…).`,
    );
  }
  return undefined;
}
