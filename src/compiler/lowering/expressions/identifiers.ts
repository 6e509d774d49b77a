import * as lua from "typescript-to-lua";
import { isForeignGlobal, misplacedExtension, unsupportedBuiltin, unsupportedSyntax } from "../../diagnostics.js";
import { luaModuleMember } from "../../imports/lua-module.js";
import { nil } from "../../lua/build.js";
import { isHostDeclaration, isStandardDeclaration } from "../../origin.js";
import { symbolOf } from "../../syntax/names.js";
import { isAmbient, userOf } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { variable } from "../bindings.js";
import { lowerStandardGlobal } from "../builtins/globals.js";
import { checkAnnotations } from "../checks/annotations.js";
import { checkedUse, mayBeUsedEarly } from "../checks/early-reads.js";
import type { Lowering } from "../context.js";
import { describedByName } from "../functions/function-objects.js";
import { taggedFunction } from "./kit-tags.js";
import { readFrom } from "./pieces.js";
import { lowerPackageImport } from "../packages.js";

export function lowerIdentifier(node: ts.Identifier, context: Lowering): lua.Expression {
  if (node.text === "undefined") return nil();
  const fromPackage = lowerPackageImport(node, context);
  if (fromPackage !== undefined) return fromPackage;
  const symbol = symbolOf(node, context);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return lowerUndeclared(node, context);
  if (isStandardDeclaration(declaration)) return lowerStandardGlobal(node, context);
  const fromLua = luaModuleMember(symbol, context.checker);
  if (fromLua !== undefined) return fromLua;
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
    context.dialect.refusesDifferences &&
    !requiresHostModule(userOf(node))
  ) {
    const instead = "Import a TypeScript module instead; only pandoc's own modules, lpeg and re can be required.";
    return context.report(unsupportedSyntax(node, "This `require`", instead));
  }
  const tagged = taggedFunction(node, declaration, context);
  if (tagged !== undefined) return tagged;
  if (isAmbient(declaration)) {
    checkAnnotations(node, declaration, context);
    return lua.createIdentifier(node.text);
  }
  const name = variable(node, context);
  const isChecked = mayBeUsedEarly(declaration, context);
  return readFrom(node, isChecked ? checkedUse(node, name, context) : describedByName(node, name, context), context);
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
