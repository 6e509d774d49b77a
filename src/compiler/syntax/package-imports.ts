import fs from "node:fs";
import { isBuiltin } from "node:module";
import { isHostDeclaration, isStandardDeclaration } from "../origin.js";
import ts from "../typescript.js";
import { isAccess, memberName } from "./access.js";
import type { SourceContext } from "./context.js";
import { occurrencesOf } from "./names.js";
import { isAmbient } from "./nodes.js";

export type ModuleReference = ts.ImportDeclaration | ts.ExportDeclaration;

/** A value that an entry takes from JavaScript. */
export interface PackageImport {
  /** None for a global that only package code has, such as `Uint8Array`. */
  specifier?: ts.StringLiteral;
  /** The export; "*" is the whole module, and "" only runs it. */
  name: string;
  /** A member of the whole module, so that the rest of it can be left out. */
  member?: string;
}

export interface PackageImports {
  all: PackageImport[];
  /** The place in `all` of each declared name, and of each `namespace.member`. */
  places: Map<ts.Node | string, number>;
}

/** The classes that an author's code borrows from package code. */
export const borrowedClass = /^((Ui|I)nt(8|16|32)(Clamped)?Array|Float(32|64)Array|ArrayBuffer|DataView)$/;

const described = new WeakMap<ts.SourceFile, boolean>();

/** A declaration file may also describe a Lua module that lies beside it. */
function describesJavaScript(file: ts.SourceFile): boolean {
  if (!file.isDeclarationFile) return /\.[cm]?js$/.test(file.fileName);
  if (!described.has(file)) described.set(file, !fs.existsSync(file.fileName.replace(/\.d\.[cm]?ts$/, ".lua")));
  return described.get(file) === true;
}

/** Whether a module is JavaScript, and so goes through the bundler. One that is not found is left for that to report. */
export function isJavaScriptModule(specifier: ts.StringLiteral, checker: ts.TypeChecker): boolean {
  const symbol = checker.getSymbolAtLocation(specifier);
  if (isBuiltin(specifier.text) && !symbol?.declarations?.some(ts.isSourceFile)) return false;
  if (symbol === undefined) return !specifier.text.startsWith(".") || /\.[cm]?js$/.test(specifier.text);
  const file = symbol.valueDeclaration;
  if (!file || !ts.isSourceFile(file)) return !symbol.name.startsWith('"*.');
  return describesJavaScript(file);
}

function valueUses(name: ts.Identifier, checker: ts.TypeChecker): ts.Node[] {
  const symbol = checker.getSymbolAtLocation(name);
  const symbolAt = (use: ts.Node): ts.Symbol | undefined => {
    if (ts.isShorthandPropertyAssignment(use.parent)) return checker.getShorthandAssignmentValueSymbol(use.parent);
    return ts.isExportSpecifier(use.parent)
      ? checker.getExportSpecifierLocalTargetSymbol(use.parent)
      : checker.getSymbolAtLocation(use);
  };
  const isInType = (node: ts.Node): boolean => ts.isPartOfTypeNode(node) || ts.isTypeQueryNode(node);
  return occurrencesOf(name.text, name.getSourceFile()).filter(
    (use) => use !== name && !ts.findAncestor(use, isInType) && symbolAt(use) === symbol,
  );
}

function collect(
  node: ModuleReference,
  specifier: ts.StringLiteral,
  checker: ts.TypeChecker,
  add: (place: ts.Node, found: PackageImport) => void,
): void {
  const isValue = (name: ts.Node): boolean => {
    const alias = checker.getSymbolAtLocation(name);
    return alias !== undefined && (checker.getAliasedSymbol(alias).flags & ts.SymbolFlags.Value) !== 0;
  };
  const addNamed = (element: ts.ImportSpecifier | ts.ExportSpecifier): void =>
    add(element, { specifier, name: (element.propertyName ?? element.name).text });
  if (ts.isExportDeclaration(node)) {
    if (node.isTypeOnly || !node.exportClause) return;
    if (ts.isNamespaceExport(node.exportClause)) return add(node.exportClause, { specifier, name: "*" });
    return node.exportClause.elements.filter(({ isTypeOnly, name }) => !isTypeOnly && isValue(name)).forEach(addNamed);
  }
  const { importClause: clause } = node;
  if (!clause) return add(node, { specifier, name: "" });
  if (clause.phaseModifier === ts.SyntaxKind.TypeKeyword) return;
  if (clause.name && valueUses(clause.name, checker).length > 0) add(clause, { specifier, name: "default" });
  const bindings = clause.namedBindings;
  if (bindings && ts.isNamedImports(bindings))
    bindings.elements.filter(({ name }) => isValue(name) && valueUses(name, checker).length > 0).forEach(addNamed);
  for (const use of bindings && ts.isNamespaceImport(bindings) ? valueUses(bindings.name, checker) : []) {
    const member = isAccess(use.parent) && use.parent.expression === use ? memberName(use.parent) : undefined;
    add(member === undefined ? (bindings as ts.Node) : use.parent, { specifier, name: "*", member });
  }
}

/** What the author's modules of one entry import from JavaScript, in the order in which the modules run. */
export function packageImportsOf({ whole, checker }: SourceContext): PackageImports {
  return whole.remember(packageImportsOf, () => {
    const imports: PackageImports = { all: [], places: new Map() };
    const add = (place: ts.Node | string, found: PackageImport): void => {
      const known = imports.all.findIndex(
        ({ specifier, name, member }) =>
          specifier === found.specifier && name === found.name && member === found.member,
      );
      imports.places.set(place, known < 0 ? imports.all.push(found) - 1 : known);
    };
    for (const node of whole.files.flatMap(({ statements }) => [...statements])) {
      const specifier = ts.isImportDeclaration(node) || ts.isExportDeclaration(node) ? node.moduleSpecifier : undefined;
      if (specifier && ts.isStringLiteral(specifier) && isJavaScriptModule(specifier, checker))
        collect(node as ModuleReference, specifier, checker, add);
    }
    const names = imports.all.length > 0 ? whole.nodes(ts.isIdentifier).map(({ text }) => text) : [];
    for (const name of names.filter((text) => borrowedClass.test(text))) add(name, { name });
    return imports;
  });
}

export function usesPackages(context: SourceContext): boolean {
  return packageImportsOf(context).all.length > 0;
}

/** Whether a declaration describes something that package code makes. */
export function isPackageDeclaration(declaration: ts.Node): boolean {
  if (isStandardDeclaration(declaration)) {
    const owner = ts.isInterfaceDeclaration(declaration.parent) ? declaration.parent.name.text : "";
    return borrowedClass.test(owner.replace(/Constructor$/, "")) || /^Promise(Like)?$/.test(owner);
  }
  const file = declaration.getSourceFile();
  if (!isAmbient(declaration) || isHostDeclaration(declaration)) return false;
  return describesJavaScript(file);
}

/** A package's class reaches the author's code as a Lua function, where the author's own is a table. */
export function isClassOfPackage(type: ts.Type): boolean {
  const signatures = type.getConstructSignatures();
  const declarations = [
    ...signatures.flatMap(({ declaration }) => declaration ?? []),
    ...(type.getSymbol()?.declarations ?? []),
  ];
  return signatures.length > 0 && declarations.some(isPackageDeclaration);
}
