import * as lua from "typescript-to-lua";
import { createVisitorMap } from "typescript-to-lua/dist/transformation/index.js";
import { ScopeType } from "typescript-to-lua/dist/transformation/utils/scope.js";
import { mayHaveEffects } from "../analysis/index.js";
import type { RuntimeIndex } from "../builtins.js";
import { luaFileOf } from "../imports/lua-files.js";
import { luaExportKey, luaModuleUnits } from "../imports/lua-module.js";
import { createUnit, type Module, type Unit } from "../linking/unit.js";
import { hideRuntimeKeys } from "../lua/hidden-keys.js";
import { simplify } from "../lua/simplify.js";
import { symbolOf } from "../syntax/names.js";
import { originOf } from "../origin.js";
import { descendants, isAmbient } from "../syntax/nodes.js";
import { WholeProgram } from "../syntax/whole-program.js";
import ts from "../typescript.js";
import { topLevelKey } from "./bindings.js";
import { mayBeUsedEarly } from "./checks/early-reads.js";
import { Lowering, type Rules } from "./context.js";
import { keptIfDeep } from "./expressions/chains.js";
import { adaptForPandoc, checkedValue } from "./pandoc/expressions.js";
import { javaScriptSemantics } from "./plugin.js";
import { checkDeclarationKeyword, emitVariable } from "./statements/blocks.js";
import { importedSource } from "./statements/declarations.js";
import { adaptForPackages } from "./packages.js";
import { findMistakes } from "./warnings/index.js";

const rules: Rules = {
  visitors: createVisitorMap([javaScriptSemantics.visitors ?? {}]),
  check: (node, value, context) => checkedValue(node, keptIfDeep(node, value, context), context),
  adapt: (node, value, context) => adaptForPandoc(node, adaptForPackages(node, value, context), context),
};

/** Lowers a file to units: one for each top-level declaration or statement. */
export function lowerModule(
  program: ts.Program,
  file: ts.SourceFile,
  runtime: RuntimeIndex,
  whole = new WholeProgram([file]),
): Module & { diagnostics: ts.Diagnostic[]; warnings: ts.Diagnostic[] } {
  const luaFile = luaFileOf(file);
  if (luaFile !== undefined)
    return { units: luaModuleUnits(file, luaFile, program.getTypeChecker()), diagnostics: [], warnings: [] };
  const context = new Lowering(program, file, rules, runtime, whole);
  context.pushScope(ScopeType.File, file);
  const parts = file.statements.flatMap((node): readonly (ts.Statement | ts.VariableDeclaration)[] => {
    if (!ts.isVariableStatement(node)) return [node];
    const declarations = node.declarationList.declarations.filter((declaration) => !isAmbient(declaration));
    if (declarations.length > 0) checkDeclarationKeyword(node.declarationList, context);
    return declarations;
  });
  const units = parts.flatMap((node) => lowerPart(node, context));
  // An author cannot mend the code of an installed package.
  const isOwn = originOf(file.fileName) === "author" && !file.fileName.includes("/node_modules/");
  const warnings = isOwn ? [...context.warnings, ...findMistakes(file, context)] : [];
  return { units, diagnostics: context.diagnostics, warnings };
}

function lowerPart(node: ts.Statement | ts.VariableDeclaration, context: Lowering): Unit[] {
  context.startTopLevelStatement();
  const statements = ts.isVariableDeclaration(node)
    ? context.collect(() => emitVariable(node, context))
    : context.transformStatements(node);
  if (statements.length === 0) return [];
  if (context.dialect.definesBuiltins && !context.sourceFile.fileName.endsWith(".generated.ts"))
    hideRuntimeKeys(statements);
  const defines = definedKeys(node, context);
  const [only] = statements;
  const isConstant = ts.isFunctionDeclaration(node) || (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;
  const value = statements.length === 1 && only && lua.isAssignmentStatement(only) ? only.right[0] : undefined;
  const staysInPlace = [node, ...descendants(node, ts.isBindingElement)].some((part) => mayBeUsedEarly(part, context));
  return createUnit(simplify(statements), {
    file: context.sourceFile.fileName,
    defines,
    isFunction: isConstant && !staysInPlace && value !== undefined && lua.isFunctionExpression(value),
    hasEffects: defines.length === 0 || staysInPlace || (context.dialect.keepsEffects && mayHaveEffects(node, context)),
    methodNames: context.methodNames,
    optionalMembers: context.optionalMembers,
    summary: summaryOf(node),
  });
}

function definedKeys(node: ts.Node, context: Lowering): string[] {
  const symbolKeys = (symbols: (ts.Symbol | undefined)[]): string[] =>
    symbols.flatMap((symbol) => (symbol && topLevelKey(symbol)) ?? []);
  if (ts.isVariableDeclaration(node)) {
    const names = ts.isIdentifier(node.name)
      ? [node.name]
      : descendants(node.name, ts.isIdentifier).filter(
          (name) => ts.isBindingElement(name.parent) && name.parent.name === name,
        );
    return symbolKeys(names.map((name) => symbolOf(name, context)));
  }
  if (
    !ts.isFunctionDeclaration(node) &&
    !ts.isClassDeclaration(node) &&
    !ts.isEnumDeclaration(node) &&
    !ts.isExportAssignment(node)
  )
    return [];
  const name = ts.isExportAssignment(node) ? undefined : node.name;
  return name
    ? symbolKeys([symbolOf(name, context)])
    : [defaultExportKey(context.sourceFile, context.checker) ?? []].flat();
}

export function defaultExportKey(file: ts.SourceFile, checker: ts.TypeChecker): string | undefined {
  const module = checker.getSymbolAtLocation(file);
  const symbol = module && checker.tryGetMemberInModuleExports("default", module);
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target && (topLevelKey(target) ?? luaExportKey(target));
}

/** The first paragraph of a declaration's doc comment. */
function summaryOf(node: ts.Node): string[] {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.comment;
  const [paragraph = ""] = (ts.getTextOfJSDocComment(comment) ?? "").split(/\r?\n\s*\r?\n/);
  return paragraph === "" ? [] : paragraph.split(/\r\n?|\n/);
}

/** An entry and the files that it imports, in the order in which JavaScript runs them. */
export function evaluationOrder(entry: ts.SourceFile, checker: ts.TypeChecker): ts.SourceFile[] {
  const seen = new Set<ts.SourceFile>();
  const visit = (file: ts.SourceFile | undefined): ts.SourceFile[] => {
    if (!file || seen.has(file)) return [];
    seen.add(file);
    if (file.isDeclarationFile) return [file];
    const imports = file.statements.filter((node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node));
    return [...imports.flatMap((node) => visit(importedSource(node, checker))), file];
  };
  return visit(entry);
}
