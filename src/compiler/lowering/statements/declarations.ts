import type * as lua from "typescript-to-lua";
import { foreignModule, unsupportedSyntax } from "../../diagnostics.js";
import { fileImportProblems } from "../../imports/check.js";
import { luaFileOf } from "../../imports/lua-files.js";
import { number, record, text } from "../../lua/build.js";
import { symbolOf } from "../../syntax/names.js";
import { usesOf } from "../../syntax/variables.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import { declare, defaultExport, variable } from "../bindings.js";
import type { Lowering } from "../context.js";
import { isJavaScriptModule } from "../../syntax/package-imports.js";
import { emitPackageStart } from "../packages.js";

export function emitEnum(node: ts.EnumDeclaration, context: Lowering): void {
  const entries = node.members.flatMap((member): [string, lua.Expression][] => {
    const name = ts.isComputedPropertyName(member.name) ? member.name.getText() : member.name.text;
    const value = context.checker.getConstantValue(member);
    if (value === undefined) {
      return [[name, context.report(unsupportedSyntax(member, "A computed enum member", "Use a const object."))]];
    }
    return typeof value === "string"
      ? [[name, text(value)]]
      : [
          [name, number(value)],
          [String(value), text(name)],
        ];
  });
  declare(variable(node.name, context), record(entries), node, context);
}

export function checkNamespace(node: ts.ModuleDeclaration, context: Lowering): void {
  const symbol = context.checker.getSymbolAtLocation(node.name);
  if (symbol && symbol.flags & ts.SymbolFlags.ValueModule) {
    context.report(unsupportedSyntax(node.name, "A namespace that holds values", "Use a module or a const object."));
  }
}

export function emitDefaultExport(node: ts.ExportAssignment, context: Lowering): void {
  if (node.isExportEquals) context.report(unsupportedSyntax(node, "`export =`", "Use `export default`."));
  // `export default name` is an alias, which the checker resolves to that variable.
  const symbol = context.checker.getSymbolAtLocation(node.getSourceFile())?.exports?.get(ts.InternalSymbolName.Default);
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) return checkStaysTheSame(node, context);
  declare(defaultExport(context), context.transformExpression(node.expression), node, context);
}

/** JavaScript exports the value that the variable has at this point. */
function checkStaysTheSame(node: ts.ExportAssignment, context: Lowering): void {
  const declaration = ts.isIdentifier(node.expression)
    ? symbolOf(node.expression, context)?.valueDeclaration
    : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name)) return;
  const isLater = (store: ts.Node): boolean => {
    const statement = ts.findAncestor(store, ({ parent }) => ts.isSourceFile(parent)) as ts.Statement;
    const isExported =
      ts.canHaveModifiers(statement) &&
      ts.getModifiers(statement)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    return isExported || (store.pos > node.pos && !ts.findAncestor(store, ts.isFunctionLike));
  };
  if (
    declaration.getSourceFile() !== context.sourceFile ||
    !usesOf(declaration.name, context.sourceFile, context).filter(isWritten).some(isLater)
  )
    return;
  const instead = `Export a constant, or write export { ${declaration.name.text} as default } to share the variable.`;
  context.report(unsupportedSyntax(node.expression, "A default export that changes later", instead));
}

type ModuleReference = ts.ImportDeclaration | ts.ExportDeclaration;

/** The source file that an import or re-export runs. Gives undefined for types alone and for what has no source. */
export function importedSource(node: ModuleReference, checker: ts.TypeChecker): ts.SourceFile | undefined {
  const file = node.moduleSpecifier && checker.getSymbolAtLocation(node.moduleSpecifier)?.valueDeclaration;
  if (!file || !ts.isSourceFile(file)) return undefined;
  const isSource = file.isDeclarationFile ? luaFileOf(file) !== undefined : /\.[cm]?ts$/.test(file.fileName);
  return isSource && bringsValues(node, checker) ? file : undefined;
}

export function checkImport(node: ModuleReference, context: Lowering): void {
  const { moduleSpecifier: specifier } = node;
  if (!specifier || !ts.isStringLiteral(specifier) || !bringsValues(node, context.checker)) return;
  const isMissingFile = specifier.text.startsWith(".") && !context.checker.getSymbolAtLocation(specifier);
  const source = importedSource(node, context.checker);
  const problems = fileImportProblems(specifier, source, context.checker);
  for (const problem of problems) {
    if (problem.category === ts.DiagnosticCategory.Warning) context.warn(problem);
    else context.report(problem);
  }
  if (source || problems.length > 0) return;
  if (isJavaScriptModule(specifier, context.checker)) emitPackageStart(node, context);
  else if (!isMissingFile) context.report(foreignModule(specifier, specifier.text));
}

function bringsValues(node: ModuleReference, checker: ts.TypeChecker): boolean {
  if (ts.isExportDeclaration(node)) return !node.isTypeOnly;
  const clause = node.importClause;
  if (!clause || clause.phaseModifier === ts.SyntaxKind.TypeKeyword) return !clause;
  const bindings = clause.namedBindings;
  if (clause.name || !bindings || ts.isNamespaceImport(bindings)) return true;
  return bindings.elements.some((element) => {
    const alias = element.isTypeOnly ? undefined : checker.getSymbolAtLocation(element.name);
    return alias !== undefined && (checker.getAliasedSymbol(alias).flags & ts.SymbolFlags.Value) !== 0;
  });
}
