import * as lua from "typescript-to-lua";
import { createLocalOrExportedOrGlobalDeclaration } from "typescript-to-lua/dist/transformation/utils/lua-ast.js";
import { trackSymbolReference } from "typescript-to-lua/dist/transformation/utils/symbols.js";
import { isForeignGlobal, misplacedExtension, unsupportedBuiltin, unsupportedSyntax } from "../diagnostics.js";
import { assign, nil } from "../lua/build.js";
import { luaName } from "../lua/names.js";
import { bindingKey, isReference } from "../lua/references.js";
import { isHostDeclaration, isStandardDeclaration } from "../origin.js";
import ts from "../typescript.js";
import { checkAnnotations } from "./annotations.js";
import { userOf, type Lowering } from "./context.js";
import { checkedUse, flagOf, mayBeUsedEarly } from "./early-reads.js";
import { describedByName } from "./function-objects.js";
import { lowerStandardGlobal } from "./standard-globals.js";
import { symbolOf } from "./variables.js";

export function isAmbient(declaration: ts.Node): boolean {
  const isDeclared = (node: ts.Node): boolean =>
    (ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Ambient) !== 0;
  return declaration.getSourceFile().isDeclarationFile || ts.findAncestor(declaration, isDeclared) !== undefined;
}

/** The linker's key for a symbol that is declared at the top of a module. */
export function topLevelKey(symbol: ts.Symbol): string | undefined {
  const declaration = symbol.valueDeclaration;
  if (!declaration || isAmbient(declaration)) return undefined;
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  const statement = ts.isVariableDeclaration(root) ? root.parent.parent : root;
  if (ts.isSourceFile(statement) || !ts.isSourceFile(statement.parent)) return undefined;
  if (ts.isVariableDeclaration(root) && !ts.isVariableStatement(statement)) return undefined;
  const name = ts.isExportAssignment(declaration) ? undefined : ts.getNameOfDeclaration(declaration);
  return bindingKey(statement.parent.fileName, name && ts.isIdentifier(name) ? name.text : "default");
}

export function lowerIdentifier(node: ts.Identifier, context: Lowering): lua.Expression {
  if (node.text === "undefined") return nil();
  const symbol = symbolOf(node, context);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return lowerUndeclared(node, context);
  if (isStandardDeclaration(declaration)) return lowerStandardGlobal(node, context);
  if (ts.isSourceFile(declaration)) {
    return context.report(unsupportedSyntax(node, "A whole module as a value", "Name the exports that you need."));
  }
  if (isHostDeclaration(declaration) && node.text.startsWith("$")) {
    if (node.text === "$vararg") return context.report(unsupportedSyntax(node, "$vararg", "Use Lua's global arg."));
    const place = node.text === "$range" ? "as what a for…of loop runs over" : "in a return statement";
    return context.report(misplacedExtension(node, node.text, place));
  }
  if (
    node.text === "require" &&
    isHostDeclaration(declaration) &&
    context.origin === "author" &&
    !requiresHostModule(userOf(node))
  ) {
    const instead = "Import a TypeScript module instead; only pandoc's own modules, lpeg and re can be required.";
    return context.report(unsupportedSyntax(node, "This `require`", instead));
  }
  if (isAmbient(declaration)) {
    checkAnnotations(node, declaration, context);
    return lua.createIdentifier(node.text);
  }
  if (mayBeUsedEarly(declaration, context)) return checkedUse(node, variable(node, context), context);
  return describedByName(node, variable(node, context), context);
}

function requiresHostModule(call: ts.Node): boolean {
  const [name] = ts.isCallExpression(call) ? call.arguments : [];
  return name !== undefined && ts.isStringLiteralLike(name) && /^(pandoc(\.\w+)?|text|lpeg|re)$/.test(name.text);
}

function lowerUndeclared(node: ts.Identifier, context: Lowering): lua.Expression {
  if (isForeignGlobal(node.text)) return context.report(unsupportedBuiltin(node, node.text));
  if (node.text === "arguments") {
    return context.report(unsupportedSyntax(node, "`arguments`", "Declare a rest parameter: (...values) => …"));
  }
  return lua.createIdentifier(node.text);
}

/** A variable of the program, where it is declared or used. */
export function variable(node: ts.Identifier, context: Lowering): lua.Identifier {
  const symbol = symbolOf(node, context);
  const key = symbol && topLevelKey(symbol);
  if (key !== undefined) return lua.createIdentifier(key, node);
  return lua.createIdentifier(luaName(node.text), node, symbol && trackSymbolReference(context, symbol, node));
}

/** Declares a variable. TSTL moves a local's declaration up if it is used earlier; the linker declares the rest. */
export function declare(
  name: lua.Identifier,
  value: lua.Expression | undefined,
  node: ts.Node,
  context: Lowering,
): void {
  if (isReference(name)) context.emit(assign(name, value ?? nil()));
  else context.emit(...createLocalOrExportedOrGlobalDeclaration(context, name, value, node));
  if (!mayBeUsedEarly(ts.isIdentifier(node) ? node.parent : node, context)) return;
  const [flag, yes] = [flagOf(name, context), lua.createBooleanLiteral(true)];
  if (lua.isIdentifier(flag)) context.emit(...createLocalOrExportedOrGlobalDeclaration(context, flag, yes, node));
  else context.emit(assign(flag, yes));
}

/** The name that a function or class declaration binds. Only a default export has none. */
export function declaredName(node: ts.FunctionDeclaration | ts.ClassDeclaration, context: Lowering): lua.Identifier {
  return node.name ? variable(node.name, context) : defaultExport(context);
}

export function defaultExport(context: Lowering): lua.Identifier {
  return lua.createIdentifier(bindingKey(context.sourceFile.fileName, "default"));
}
