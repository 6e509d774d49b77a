import * as lua from "typescript-to-lua";
import { callSynchronously, unsupportedSyntax } from "../diagnostics.js";
import { nil, number } from "../lua/build.js";
import { lowerRegExp } from "../regexp/construction.js";
import ts from "../typescript.js";
import { lowerAccess } from "./access.js";
import { lowerArrayLiteral, lowerSpread } from "./arrays.js";
import { lowerIncrement } from "./assignments.js";
import { emitIf, emitVariables, lowerScope } from "./blocks.js";
import { lowerCall, lowerTaggedTemplate } from "./calls.js";
import { emitClassDeclaration, lowerClassExpression } from "./classes.js";
import { lowerTypeOf } from "./comparisons.js";
import { lowerConditional } from "./conditions.js";
import { lowerNew } from "./construction.js";
import type { Lowering } from "./context.js";
import { checkImport, checkNamespace, emitDefaultExport, emitEnum } from "./declarations.js";
import { lowerDelete } from "./delete.js";
import { emitForIn, emitForOf } from "./for-each.js";
import { emitFunctionDeclaration, lowerArrowFunction, lowerFunctionExpression } from "./functions.js";
import { lowerYield } from "./generators.js";
import { lowerIdentifier } from "./identifiers.js";
import { emitJump, emitLabeled, emitReturn } from "./jumps.js";
import { emitDoWhile, emitFor, emitWhile } from "./loops.js";
import { lowerObjectLiteral } from "./objects.js";
import { emitEffects, lowerBinary, lowerPrefix, lowerVoid } from "./operators.js";
import { withOptionalChain } from "./optional-chain.js";
import { emitSwitch } from "./switch.js";
import { lowerStringLiteral, lowerTemplate } from "./text.js";
import { lowerMetaProperty, lowerSuper, lowerThis } from "./this.js";
import { emitThrow, emitTry } from "./try.js";

/** A visitor of statements, made from a function that emits them. */
function statement<T extends ts.Node>(
  emit: (node: T, context: Lowering) => unknown,
): (node: T, context: Lowering) => lua.Statement[] {
  return (node, context) => context.collect(() => emit(node, context));
}

function refuse(construct: string, instead: string): (node: ts.Node, context: Lowering) => lua.Expression {
  return (node, context) => context.report(unsupportedSyntax(node, construct, instead));
}

function lowerInner(node: { expression: ts.Expression }, context: Lowering): lua.Expression {
  return context.transformExpression(node.expression);
}

const { SyntaxKind: Syntax } = ts;

const visitors: Partial<Record<ts.SyntaxKind, (node: never, context: Lowering) => lua.Expression | lua.Statement[]>> = {
  [Syntax.Identifier]: lowerIdentifier,
  [Syntax.ThisKeyword]: lowerThis,
  [Syntax.SuperKeyword]: lowerSuper,
  [Syntax.MetaProperty]: lowerMetaProperty,
  [Syntax.NumericLiteral]: (node: ts.NumericLiteral) => number(Number(node.text)),
  [Syntax.StringLiteral]: lowerStringLiteral,
  [Syntax.NoSubstitutionTemplateLiteral]: lowerStringLiteral,
  [Syntax.TemplateExpression]: lowerTemplate,
  [Syntax.TaggedTemplateExpression]: lowerTaggedTemplate,
  [Syntax.RegularExpressionLiteral]: (node: ts.RegularExpressionLiteral, context) =>
    lowerRegExp(node.text, node, context),
  [Syntax.ArrayLiteralExpression]: lowerArrayLiteral,
  [Syntax.OmittedExpression]: () => nil(),
  [Syntax.SpreadElement]: lowerSpread,
  [Syntax.ObjectLiteralExpression]: lowerObjectLiteral,
  [Syntax.PropertyAccessExpression]: withOptionalChain<ts.PropertyAccessExpression>(lowerAccess),
  [Syntax.ElementAccessExpression]: withOptionalChain<ts.ElementAccessExpression>(lowerAccess),
  [Syntax.CallExpression]: withOptionalChain(lowerCall),
  [Syntax.NewExpression]: lowerNew,
  [Syntax.BinaryExpression]: lowerBinary,
  [Syntax.PrefixUnaryExpression]: lowerPrefix,
  [Syntax.PostfixUnaryExpression]: (node: ts.PostfixUnaryExpression, context) => lowerIncrement(node, true, context),
  [Syntax.ConditionalExpression]: lowerConditional,
  [Syntax.TypeOfExpression]: lowerTypeOf,
  [Syntax.DeleteExpression]: lowerDelete,
  [Syntax.VoidExpression]: lowerVoid,
  [Syntax.ArrowFunction]: lowerArrowFunction,
  [Syntax.FunctionExpression]: lowerFunctionExpression,
  [Syntax.YieldExpression]: lowerYield,
  [Syntax.ClassExpression]: lowerClassExpression,
  [Syntax.AsExpression]: lowerInner,
  [Syntax.TypeAssertionExpression]: lowerInner,
  [Syntax.ParenthesizedExpression]: lowerInner,

  [Syntax.ExpressionStatement]: statement((node: ts.ExpressionStatement, context) =>
    emitEffects(node.expression, context),
  ),
  [Syntax.IfStatement]: statement(emitIf),
  [Syntax.Block]: (node: ts.Block, context) => [lua.createDoStatement(lowerScope(node, context))],
  [Syntax.VariableStatement]: statement((node: ts.VariableStatement, context) =>
    emitVariables(node.declarationList, context),
  ),
  [Syntax.ReturnStatement]: statement((node: ts.ReturnStatement, context) => emitReturn(node.expression, context)),
  [Syntax.FunctionDeclaration]: statement(emitFunctionDeclaration),
  [Syntax.ClassDeclaration]: statement(emitClassDeclaration),
  [Syntax.EnumDeclaration]: statement(emitEnum),
  [Syntax.WhileStatement]: statement(emitWhile),
  [Syntax.DoStatement]: statement(emitDoWhile),
  [Syntax.ForStatement]: statement(emitFor),
  [Syntax.ForOfStatement]: statement(emitForOf),
  [Syntax.ForInStatement]: statement(emitForIn),
  [Syntax.SwitchStatement]: statement(emitSwitch),
  [Syntax.LabeledStatement]: statement(emitLabeled),
  [Syntax.BreakStatement]: statement(emitJump),
  [Syntax.ContinueStatement]: statement(emitJump),
  [Syntax.ThrowStatement]: statement(emitThrow),
  [Syntax.TryStatement]: statement(emitTry),
  [Syntax.ImportDeclaration]: statement(checkImport),
  [Syntax.ExportDeclaration]: statement(checkImport),
  [Syntax.ExportAssignment]: statement(emitDefaultExport),
  [Syntax.ModuleDeclaration]: statement(checkNamespace),
  [Syntax.DebuggerStatement]: () => [],

  [Syntax.AwaitExpression]: refuse("await", callSynchronously),
  [Syntax.BigIntLiteral]: refuse("A BigInt", "Use number."),
  [Syntax.ImportEqualsDeclaration]: statement(refuse("`import =`", "Use an import declaration.")),
};

/** The TSTL plugin that gives TypeScript its JavaScript meaning. Its visitors expect a `Lowering` as their context. */
export const javaScriptSemantics: lua.Plugin = { visitors: visitors as lua.Visitors };
