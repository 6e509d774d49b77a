import * as lua from "typescript-to-lua";
import { getIterableExtensionKindForNode } from "typescript-to-lua/dist/transformation/utils/language-extensions.js";
import { isMultiReturnType } from "typescript-to-lua/dist/transformation/visitors/language-extensions/multi.js";
import { isRangeFunction } from "typescript-to-lua/dist/transformation/visitors/language-extensions/range.js";
import {
  admitsNil,
  declaredKinds,
  elementKinds,
  hasHostType,
  isOnly,
  Kind,
  receiverKinds,
} from "../../analysis/index.js";
import { callSynchronously, misplacedExtension, unsupportedSyntax } from "../../diagnostics.js";
import { binary, callLua, list } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import ts from "../../typescript.js";
import { variable } from "../bindings.js";
import { ownSteps } from "../builtins/own-iterators.js";
import { checkLoopSource } from "../checks/early-reads.js";
import type { Lowering } from "../context.js";
import { lowerAll } from "../expressions/arrays.js";
import { bind, bindValues } from "../expressions/destructuring.js";
import { emitClosing, mustClose } from "../functions/generators.js";
import { setsPrototypes } from "../members/method-values.js";
import { lowerOperand } from "../operand.js";
import { checkDeclarationKeyword } from "./blocks.js";
import { emitLoop, type LowerBody } from "./loops.js";

export function emitForOf(node: ts.ForOfStatement, context: Lowering): void {
  if (node.awaitModifier) context.report(unsupportedSyntax(node.awaitModifier, "for await", callSynchronously));
  checkLoopSource(node, context);
  const { expression } = node;
  const extension = getIterableExtensionKindForNode(context, expression)?.toString();
  const isRange = ts.isCallExpression(expression) && isRangeFunction(context, expression);
  if (extension === undefined && !isRange && mustClose(expression, context)) {
    const emitSteps = (steps: lua.Expression): void =>
      emitLoop(node, context, (lowerBody) => emitEach(node, steps, lowerBody, context));
    return emitClosing(expression, emitSteps, context);
  }
  emitLoop(node, context, (lowerBody) => {
    if (isRange) {
      const [first, last, step] = lowerAll(expression.arguments, context) as [
        lua.Expression,
        lua.Expression,
        lua.Expression?,
      ];
      const { name, body } = lowerRound(node, lowerBody, context);
      return context.emit(lua.createForStatement(body, name, first, last, step));
    }
    const source = context.transformExpression(expression);
    if (extension === undefined) return emitEach(node, iteratorOf(expression, source, context), lowerBody, context);
    emitLuaLoop(node, extension === "Iterable" ? source : callLua("pairs", source), extension, lowerBody, context);
  });
}

export function emitForIn(node: ts.ForInStatement, context: Lowering): void {
  checkLoopSource(node, context);
  emitLoop(node, context, (lowerBody) => {
    const { value, kinds } = lowerOperand(node.expression, context);
    const object = kinds & Kind.Nil ? binary(value, "or", list([])) : value;
    const mayShrink = context.whole.has(ts.isDeleteExpression);
    const lister = setsPrototypes(context.whole) ? "keysWithInherited" : mayShrink ? "remainingKeys" : undefined;
    const keys = lister
      ? callHelper(lister, object)
      : callLua("ipairs", callHelper(isOnly(kinds, Kind.Object) ? "fieldKeys" : "objectKeys", object));
    emitEach(node, keys, lowerBody, context);
  });
}

/** A Lua iterator whose second value is the item. */
function iteratorOf(node: ts.Expression, source: lua.Expression, context: Lowering): lua.Expression {
  const kinds = receiverKinds(node, context);
  if (isOnly(kinds, Kind.String)) return callLua("ipairs", callHelper("stringCharacters", source));
  if (!isOnly(kinds, Kind.Array)) return ownSteps(node, source, context) ?? callHelper("iterate", source);
  if (context.dialect.luaTables || hasHostType(node, context)) return callLua("ipairs", source);
  const mayBecomeSparse = context.dialect.keepsEmptyKeys && admitsNil(elementKinds(node, context));
  return callHelper(mayBecomeSparse ? "sparseItems" : "items", source);
}

function emitEach(
  node: ts.ForInOrOfStatement,
  iterator: lua.Expression,
  lowerBody: LowerBody,
  context: Lowering,
): void {
  const { name, body } = lowerRound(node, lowerBody, context);
  context.emit(lua.createForInStatement(body, [lua.createIdentifier("_"), name], [iterator]));
}

function receiverOf({ initializer }: ts.ForInOrOfStatement, context: Lowering): ts.BindingName | ts.Expression {
  if (!ts.isVariableDeclarationList(initializer)) return initializer;
  checkDeclarationKeyword(initializer, context);
  return initializer.declarations[0]?.name ?? ts.factory.createIdentifier("_");
}

function lowerRound(
  node: ts.ForInOrOfStatement,
  lowerBody: LowerBody,
  context: Lowering,
): { name: lua.Identifier; body: lua.Block } {
  const receiver = receiverOf(node, context);
  if (ts.isIdentifier(receiver) && node.initializer.flags & ts.NodeFlags.Const) {
    return { name: variable(receiver, context), body: lua.createBlock(lowerBody()) };
  }
  const name = context.temporary("item");
  const kinds = receiver === node.initializer ? Kind.Any : declaredKinds(receiver, context);
  return {
    name,
    body: lua.createBlock(lowerBody(() => bind(receiver, { value: name, kinds, isCount: false }, context))),
  };
}

/** A loop over one of Lua's own iterators, which may give several values a round. */
function emitLuaLoop(
  node: ts.ForOfStatement,
  iterator: lua.Expression,
  extension: string,
  lowerBody: LowerBody,
  context: Lowering,
): void {
  const receiver = receiverOf(node, context);
  const givesSeveral = extension === "Pairs" || isMultiReturnType(context.checker.getTypeAtLocation(receiver));
  if (!givesSeveral) {
    const { name, body } = lowerRound(node, lowerBody, context);
    return context.emit(lua.createForInStatement(body, [name], [iterator]));
  }
  if (!ts.isArrayBindingPattern(receiver)) {
    context.report(misplacedExtension(receiver, "This Lua iterator", "with a pattern, as in `const [key, value]`"));
    return;
  }
  let names: lua.Identifier[] = [];
  const body = lowerBody(() => bindValues(receiver, (introduced) => (names = introduced), context));
  context.emit(lua.createForInStatement(lua.createBlock(body), names, [iterator]));
}
