import * as lua from "typescript-to-lua";
import { isMultiReturnCall } from "typescript-to-lua/dist/transformation/visitors/language-extensions/multi.js";
import { runsOwnCode } from "../../analysis/index.js";
import { unsupportedSyntax } from "../../diagnostics.js";
import { field, record, text } from "../../lua/build.js";
import { callHelper, hoisted, isReference } from "../../lua/references.js";
import { descendants, homeOf, unwrap } from "../../syntax/nodes.js";
import { usesOf } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

// TypeScript refuses the use of a variable above its declaration, but not a call of a function that uses it. Such a
// variable gets a flag, which its declaration sets.

/** Whether a variable or class may be used before its declaration has run. */
export function mayBeUsedEarly(declaration: ts.Node, context: Lowering): boolean {
  if (!context.dialect.checksAtRunTime || declaration.getSourceFile() !== context.sourceFile) return false;
  const name = lexicalName(declaration, context);
  if (!name) return false;
  return context.whole.remember(declaration, () => {
    const own = partAround(name, homeOf(declaration)) as ts.Node;
    const isInOtherCase = (use: ts.Node): boolean => {
      const clause = ts.findAncestor(own, ts.isStatement)?.parent as ts.Node;
      return ts.isCaseOrDefaultClause(clause) && use.pos >= clause.end;
    };
    const isEarly = earlyTest(own, context);
    return usesOf(name, homeOf(declaration), context).some(
      (use) => isInOtherCase(use) || (homeOf(use) !== homeOf(declaration) && isEarly(use)),
    );
  });
}

function lexicalName(declaration: ts.Node, context: Lowering): ts.Identifier | undefined {
  if (ts.isClassDeclaration(declaration)) return declaration.name;
  if (!ts.isVariableDeclaration(declaration) && !ts.isBindingElement(declaration)) return undefined;
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if (!ts.isVariableStatement(root.parent.parent) || !ts.isIdentifier(declaration.name)) return undefined;
  return root.initializer && isMultiReturnCall(context, unwrap(root.initializer)) ? undefined : declaration.name;
}

/** The innermost declaration or statement around a node that belongs to the function `home` itself. */
function partAround(node: ts.Node, home: ts.Node): ts.Node | undefined {
  const isPart = (part: ts.Node): boolean =>
    ts.isVariableDeclaration(part) || (ts.isStatement(part) && !ts.isBlock(part));
  return ts.findAncestor(node, (part) => isPart(part) && homeOf(part.parent) === home);
}

/** Tells whether a node may run before `own` has: it is in code above that calls something, or such code names its holder. */
function earlyTest(own: ts.Node, context: Lowering): (node: ts.Node) => boolean {
  const home = homeOf(own.parent);
  const seen = new Set<ts.Node>();
  const isEarly = (node: ts.Node): boolean => {
    const part = partAround(node, home);
    if (!part || seen.has(part)) return false;
    seen.add(part);
    const isAbove = part.pos < own.pos || (part === own && !ts.isClassDeclaration(own));
    if (!ts.isFunctionDeclaration(part) && (!isAbove || runsOwnCode(part, context))) return isAbove;
    const { name } = part as ts.NamedDeclaration;
    // A statement may put a function anywhere.
    if (!name) return isAbove && !ts.isExportAssignment(part) && !ts.isFunctionDeclaration(part);
    const names = ts.isIdentifier(name) ? [name] : descendants(name, ts.isIdentifier);
    return names.flatMap((declared) => usesOf(declared, home, context)).some(isEarly);
  };
  return isEarly;
}

/** Whether the declaration of a variable has run. A local's flag moves up with it, as it has the same symbol. */
export function flagOf(variable: lua.Identifier, context: Lowering): lua.Identifier | lua.TableIndexExpression {
  if (!isReference(variable)) return lua.createIdentifier(`_has_${variable.text}_1`, undefined, variable.symbolId);
  const place = context.whole.files.indexOf(context.sourceFile);
  const name = variable.text.slice(variable.text.indexOf("#") + 1);
  return field(hoisted("declaration", record([["name", text(`${name} ${place}`)]])), "hasRun");
}

export function checkedUse(use: ts.Identifier, variable: lua.Identifier, context: Lowering): lua.Expression {
  return callHelper("initialized", flagOf(variable, context), text(use.text), variable);
}

/** What a loop runs over is evaluated before the loop's variable has a value. */
export function checkLoopSource({ initializer, expression }: ts.ForInOrOfStatement, context: Lowering): void {
  if (!ts.isVariableDeclarationList(initializer)) return;
  const [use] = descendants(initializer, ts.isIdentifier).flatMap((name) => usesOf(name, expression, context));
  if (use) context.report(unsupportedSyntax(use, "A loop's variable in what it runs over", "Rename the variable."));
}
