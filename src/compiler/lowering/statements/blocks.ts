import type * as lua from "typescript-to-lua";
import { performHoisting, ScopeType } from "typescript-to-lua/dist/transformation/utils/scope.js";
import { unsupportedSyntax } from "../../diagnostics.js";
import { nil, when } from "../../lua/build.js";
import { confineTemporaries } from "../../lua/locals.js";
import ts from "../../typescript.js";
import { declare, variable } from "../bindings.js";
import { at, type Lowering } from "../context.js";
import { lowerCondition } from "../expressions/conditions.js";
import { destructure } from "../expressions/destructuring.js";
import { appendsTo, storedIn } from "../expressions/pieces.js";

/** Moves declarations of the current scope above their first use. */
export function hoist(statements: lua.Statement[], context: Lowering): lua.Statement[] {
  return confineTemporaries(performHoisting(context, statements));
}

/** Lowers a block, or a single statement in its place, in a scope of its own. `prologue` may declare variables in it. */
export function lowerScope(node: ts.Statement, context: Lowering, prologue?: () => void): lua.Statement[] {
  context.pushScope(ScopeType.Block, node);
  const first = prologue ? context.collect(prologue) : [];
  const body = hoist(context.transformStatements(ts.isBlock(node) ? node.statements : node), context);
  context.popScope();
  return [...first, ...body];
}

export function emitIf(node: ts.IfStatement, context: Lowering): void {
  const condition = lowerCondition(node.expression, context);
  const then = lowerScope(node.thenStatement, context);
  context.emit(when(condition, then, node.elseStatement && lowerScope(node.elseStatement, context)));
}

export function checkDeclarationKeyword(list: ts.VariableDeclarationList, context: Lowering): void {
  const keyword = list.getFirstToken() ?? list;
  if (list.flags & ts.NodeFlags.Using) context.report(unsupportedSyntax(keyword, "`using`", "Use try…finally."));
  else if ((list.flags & ts.NodeFlags.BlockScoped) === 0) {
    context.report(unsupportedSyntax(keyword, "`var`", "Use let or const."));
  }
}

export function emitVariables(list: ts.VariableDeclarationList, context: Lowering): void {
  checkDeclarationKeyword(list, context);
  for (const declaration of list.declarations) emitVariable(declaration, context);
}

export function emitVariable(declaration: ts.VariableDeclaration, context: Lowering): void {
  const { name, initializer } = declaration;
  const statements = context.collect(() => {
    if (ts.isIdentifier(name)) {
      const target = variable(name, context);
      const value = initializer ? context.transformExpression(initializer) : appendsTo(name, context) && nil();
      declare(target, value && storedIn(name, value, context), declaration, context);
    } else if (initializer) destructure(name, initializer, context);
  });
  context.emit(...statements.map((statement) => at(declaration, statement)));
}
