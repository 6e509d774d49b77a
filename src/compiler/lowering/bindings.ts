import * as lua from "typescript-to-lua";
import { createLocalOrExportedOrGlobalDeclaration } from "typescript-to-lua/dist/transformation/utils/lua-ast.js";
import { trackSymbolReference } from "typescript-to-lua/dist/transformation/utils/symbols.js";
import { assign, nil } from "../lua/build.js";
import { luaName } from "../lua/names.js";
import { bindingKey, isReference } from "../lua/references.js";
import { symbolOf } from "../syntax/names.js";
import { isAmbient } from "../syntax/nodes.js";
import ts from "../typescript.js";
import { flagOf, mayBeUsedEarly } from "./checks/early-reads.js";
import type { Lowering } from "./context.js";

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
