import * as lua from "typescript-to-lua";
import { kindsOf, Kind } from "../analysis/index.js";
import { unsupportedSyntax } from "../diagnostics.js";
import { call, list, number, run, text } from "../lua/build.js";
import { bundleKey, libraryReference } from "../packages/library.js";
import { isHostType } from "../origin.js";
import { isAccess, memberSymbol, type Access } from "../syntax/access.js";
import { standardGlobal } from "../syntax/names.js";
import { unwrap, userOf } from "../syntax/nodes.js";
import {
  isClassOfPackage,
  isPackageDeclaration,
  packageImportsOf,
  usesPackages,
  type ModuleReference,
} from "../syntax/package-imports.js";
import ts from "../typescript.js";
import type { Lowering } from "./context.js";

// What the author's code does differently if its entry imports JavaScript. Other entries get none of it.

function callLibrary(name: string, ...values: lua.Expression[]): lua.Expression {
  return call(libraryReference(name), ...values);
}

function placeOfName(node: ts.Identifier, context: Lowering): number | undefined {
  const { checker } = context;
  const { places } = packageImportsOf(context);
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
  let symbol = isShorthand ? checker.getShorthandAssignmentValueSymbol(node.parent) : checker.getSymbolAtLocation(node);
  for (; symbol && symbol.flags & ts.SymbolFlags.Alias; symbol = checker.getImmediateAliasedSymbol(symbol)) {
    const place = places.get(symbol.declarations?.[0] as ts.Node);
    if (place !== undefined) return place;
  }
  return standardGlobal(node, context) === undefined ? undefined : places.get(node.text);
}

/** Lowers a name, or a `namespace.name`, that stands for an import from JavaScript. */
export function lowerPackageImport(node: ts.Identifier | Access, context: Lowering): lua.Expression | undefined {
  if (!usesPackages(context)) return undefined;
  const owner = isAccess(node) ? context.checker.getSymbolAtLocation(node.expression) : undefined;
  const isOfOwnModule = owner?.declarations?.some(ts.isNamespaceImport) && ts.isPropertyAccessExpression(node);
  const name = isOfOwnModule ? (node.name as ts.Identifier) : ts.isIdentifier(node) ? node : undefined;
  const place = packageImportsOf(context).places.get(node) ?? (name && placeOfName(name, context));
  return place === undefined ? undefined : callLibrary("imported", number(place));
}

/** The packages run when the first module that imports one does. */
export function emitPackageStart(node: ModuleReference, context: Lowering): void {
  if (ts.isExportDeclaration(node) && !node.exportClause && !node.isTypeOnly) {
    context.report(unsupportedSyntax(node, "`export *` of a package", "Name the exports that you need."));
  }
  const isUsed = packageImportsOf(context).all.some(({ specifier }) => specifier === node.moduleSpecifier);
  if (isUsed) context.emit(run(call(lua.createIdentifier(bundleKey))));
}

export function isPackageMember(node: ts.Node, context: Lowering): boolean {
  return (
    isAccess(node) &&
    usesPackages(context) &&
    (memberSymbol(node, context)?.declarations?.some(isPackageDeclaration) ?? false)
  );
}

/** Calls a member that may be a package's, with its owner as `this`. */
export function callPackageMember(
  callee: Access,
  parts: lua.Expression[],
  context: Lowering,
): lua.Expression | undefined {
  const isUnknown = usesPackages(context) && !memberSymbol(callee, context)?.declarations?.length;
  return isUnknown || isPackageMember(callee, context) ? callLibrary("invokeMember", ...parts) : undefined;
}

/** Whether a value is of a class that only package code can have made. */
export function isPackageClass(node: ts.Expression, context: Lowering): boolean {
  if (!usesPackages(context)) return false;
  const isImport = ts.isIdentifier(unwrap(node)) && placeOfName(unwrap(node) as ts.Identifier, context) !== undefined;
  return isImport || isClassOfPackage(context.checker.getTypeAtLocation(node));
}

function isArgumentOfPackage(node: ts.Node, context: Lowering): boolean {
  const user = userOf(node);
  if ((!ts.isCallExpression(user) && !ts.isNewExpression(user)) || node.end <= user.expression.end) return false;
  const callee = unwrap(user.expression);
  if (
    ts.isNewExpression(user)
      ? isPackageClass(callee, context)
      : (ts.isIdentifier(callee) || isAccess(callee)) && lowerPackageImport(callee, context)
  )
    return true;
  // An interface of a package's may be implemented by the author, who has no use for a `null` of its own.
  const declaration = context.checker.getResolvedSignature(user)?.declaration;
  const owner = isAccess(callee) ? unwrap(callee.expression) : undefined;
  const isOnImport = owner !== undefined && ts.isIdentifier(owner) && placeOfName(owner, context) !== undefined;
  return (
    (isOnImport &&
      kindsOf(owner, context) !== Kind.Array &&
      standardGlobal(owner, context) === undefined &&
      !isStandardMember(callee as Access, context)) ||
    (declaration !== undefined && isPackageDeclaration(declaration))
  );
}

function isStandardMember(node: Access, context: Lowering): boolean {
  return memberSymbol(node, context) !== undefined && !isPackageMember(node, context);
}

function orderOf(node: ts.ObjectLiteralExpression, context: Lowering): lua.Expression[] {
  return node.properties.flatMap((property) => {
    const part = ts.isSpreadAssignment(property)
      ? unwrap(property.expression)
      : ts.isComputedPropertyName(property.name)
        ? property.name.expression
        : property.name;
    const isSpelled = ts.isLiteralExpression(part) || part === property.name;
    if (isSpelled) return [text((part as ts.Identifier).text)];
    // Only a name can be read a second time with no effect.
    return ts.isIdentifier(part)
      ? [
          lua.createBinaryExpression(
            context.transformExpression(part),
            lua.createBooleanLiteral(false),
            lua.SyntaxKind.OrOperator,
          ),
        ]
      : [];
  });
}

/** Keeps what a package could tell and the author's values cannot: `null`, and the order of a literal's keys. */
export function adaptForPackages(node: ts.Node, value: lua.Expression, context: Lowering): lua.Expression {
  const isNull = (part: ts.Node): boolean => part.kind === ts.SyntaxKind.NullKeyword;
  const isLiteral = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
  if ((!isLiteral && !isNull(node)) || !usesPackages(context)) return value;
  if (ts.isArrayLiteralExpression(node)) return node.elements.some(isNull) ? callLibrary("withNulls", value) : value;
  if (!ts.isObjectLiteralExpression(node)) return isArgumentOfPackage(node, context) ? libraryReference("NULL") : value;
  const expected = context.checker.getContextualType(node);
  const hasOrder = node.properties.length > 1 || node.properties.some(ts.isSpreadAssignment);
  return hasOrder && !(expected && isHostType(expected))
    ? callLibrary("withOrder", value, list(orderOf(node, context)))
    : value;
}
