import * as lua from "typescript-to-lua";
import { callSynchronously, unsupportedSyntax } from "../diagnostics.js";
import { nil, number } from "../lua/build.js";
import ts from "../typescript.js";
import { emitClassDeclaration, lowerClassExpression } from "./classes/classes.js";
import { lowerNew } from "./classes/construction.js";
import { lowerMetaProperty, lowerSuper, lowerThis } from "./classes/this.js";
import type { Lowering } from "./context.js";
import { lowerArrayLiteral, lowerSpread } from "./expressions/arrays.js";
import { lowerIncrement } from "./expressions/assignments.js";
import { lowerCall, lowerTaggedTemplate } from "./expressions/calls.js";
import { lowerTypeOf } from "./expressions/comparisons.js";
import { lowerConditional } from "./expressions/conditions.js";
import { lowerDelete } from "./expressions/delete.js";
import { lowerIdentifier } from "./expressions/identifiers.js";
import { lowerObjectLiteral } from "./expressions/objects.js";
import { emitEffects, lowerBinary, lowerPrefix, lowerVoid } from "./expressions/operators.js";
import { withOptionalChain } from "./expressions/optional-chain.js";
import { lowerStringLiteral, lowerTemplate } from "./expressions/text.js";
import { emitFunctionDeclaration, lowerArrowFunction, lowerFunctionExpression } from "./functions/functions.js";
import { lowerYield } from "./functions/generators.js";
import { lowerAccess } from "./members/access.js";
import { lowerRegExp } from "./regexp/construction.js";
import { emitIf, emitVariables, lowerScope } from "./statements/blocks.js";
import { checkImport, checkNamespace, emitDefaultExport, emitEnum } from "./statements/declarations.js";
import { emitForIn, emitForOf } from "./statements/for-each.js";
import { emitJump, emitLabeled, emitReturn } from "./statements/jumps.js";
import { emitDoWhile, emitFor, emitWhile } from "./statements/loops.js";
import { emitSwitch } from "./statements/switch.js";
import { emitThrow, emitTry } from "./statements/try.js";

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
