import * as lua from "typescript-to-lua";
import { isTableNewCall } from "typescript-to-lua/dist/transformation/visitors/language-extensions/table.js";
import { isOnly, Kind, kindsOf } from "../../analysis/index.js";
import { assign, call, field, list } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { isStandardDeclaration } from "../../origin.js";
import { thisOwner } from "../../syntax/classes.js";
import { standardGlobal } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { chooseVariant } from "../builtins/variants.js";
import type { Lowering } from "../context.js";
import { argumentList, lowerAll, lowerArguments } from "../expressions/arrays.js";
import { constructsAny } from "../members/prototypes.js";
import { lowerRegExpConstruction } from "../regexp/construction.js";
import { emitFieldInitializers } from "./fields.js";
import { checkConstructible } from "./limits.js";
import { constructedFlag, lowerSuper, seesThisEarly, self } from "./this.js";

export function lowerNew(node: ts.NewExpression, context: Lowering): lua.Expression {
  if (isTableNewCall(context, node)) return list([]);
  const nodes = node.arguments ?? [];
  const global = standardGlobal(unwrap(node.expression), context);
  const regExp = global === "RegExp" ? lowerRegExpConstruction(node, context) : undefined;
  if (regExp !== undefined) return regExp;
  const factory = global === undefined ? undefined : chooseVariant(`new ${global}`, node, context);
  if (factory !== undefined) return callHelper(factory, ...lowerArguments(nodes, context));
  convertMessage(node, context);
  checkConstructible(node.expression, context);
  const [owner, ...values] = lowerAll([node.expression, ...nodes], context) as [lua.Expression];
  const isClass = !context.dialect.exactClasses || !constructsAny(node, context);
  return callHelper(isClass ? "construct" : "constructAny", owner, ...argumentList(nodes, values, context));
}

export function lowerSuperCall(node: ts.CallExpression, context: Lowering): lua.Expression {
  convertMessage(node, context);
  const construct = field(lowerSuper(node.expression, context), "__construct");
  context.emit(lua.createExpressionStatement(call(construct, self(), ...lowerArguments(node.arguments, context))));
  if (seesThisEarly(thisOwner(node))) context.emit(assign(constructedFlag(), lua.createBooleanLiteral(true)));
  emitFieldInitializers(ts.findAncestor(node, ts.isClassLike), context);
  return lua.createNilLiteral();
}

/** An error's message becomes text here, so that a filter whose messages are text links no conversion. */
export function convertMessage(node: ts.CallExpression | ts.NewExpression, context: Lowering): void {
  const [message] = node.arguments ?? [];
  if (!message || !context.dialect.convertsValues || ts.isSpreadElement(message)) return;
  const signature = context.checker.getResolvedSignature(node);
  const isError = signature?.declaration && isStandardDeclaration(signature.declaration);
  if (!isError || signature.parameters[0]?.name !== "message" || isOnly(kindsOf(message, context), Kind.String)) return;
  context.evaluated.set(message, callHelper("toOptionalText", context.transformExpression(message)));
}
