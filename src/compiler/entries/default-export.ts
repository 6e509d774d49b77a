import { looseHandler, misfitHandler, notAFilter, unknownHandler, unusedFilter } from "../diagnostics.js";
import { formatGlobals } from "./format-globals.js";
import ts from "../typescript.js";

/**
 * The mistakes in what an entry hands to pandoc. TypeScript checks a bare default export against nothing, and pandoc
 * ignores a handler whose name it does not know.
 */
export function findEntryProblems(program: ts.Program, entry: ts.SourceFile): ts.Diagnostic[] {
  if (/^\/\/\s*@ts-nocheck/m.test(entry.text)) return [];
  const checker = program.getTypeChecker();
  if (formatGlobals(entry, checker).length > 0) return [];
  const module = checker.getSymbolAtLocation(entry);
  const exported = module && checker.tryGetMemberInModuleExports("default", module);
  if (exported === undefined) return entry.statements.flatMap((statement) => unexportedProblems(statement, checker));
  const place = exported.declarations?.[0] ?? entry;
  const value = ts.isExportAssignment(place) ? place.expression : place;
  return [
    ...filterProblems(checker.getTypeOfSymbol(exported), value, checker),
    ...namedParts(value).flatMap((part) => {
      const type = checker.getTypeAtLocation(part);
      return type.getCallSignatures().length > 0 ? [] : filterProblems(type, part, checker);
    }),
  ];
}

/** The variables in `sequence(a, b)`. TypeScript finds a misspelt key only in an object that is written in place. */
function namedParts(node: ts.Node): ts.Identifier[] {
  if (!ts.isCallExpression(node) || !/^(defineFilter|sequence|combine)$/.test(node.expression.getText())) return [];
  return node.arguments.flatMap((argument) => (ts.isIdentifier(argument) ? argument : namedParts(argument)));
}

function filterProblems(type: ts.Type, place: ts.Node, checker: ts.TypeChecker, seen: ts.Type[] = []): ts.Diagnostic[] {
  if (seen.includes(type)) return [];
  const parts = type.isUnion()
    ? type.types
    : checker.isArrayLikeType(type)
      ? [type.getNumberIndexType() ?? []].flat()
      : undefined;
  if (parts !== undefined) return parts.flatMap((part) => filterProblems(part, place, checker, [...seen, type]));
  if (type.getCallSignatures().length > 0) return [notAFilter(place)];
  const handlers = handlerTypes(type.getProperty("traverse") ? "TopdownHandlers" : "TypewiseHandlers", checker);
  return type.getProperties().flatMap((property) => {
    const name = ts.getNameOfDeclaration(property.valueDeclaration);
    // What a declared type brings was checked where the object was made.
    if (name === undefined || !ts.isObjectLiteralExpression(name.parent.parent)) return [];
    const at = name.getSourceFile() === place.getSourceFile() ? name : place;
    return handlerProblems(property.name, checker.getTypeOfSymbol(property), at, handlers, checker);
  });
}

function handlerProblems(
  name: string,
  type: ts.Type,
  place: ts.Node,
  handlers: Map<string, ts.Type>,
  checker: ts.TypeChecker,
): ts.Diagnostic[] {
  const wanted = handlers.get(name);
  if (wanted !== undefined) {
    if (checker.isTypeAssignableTo(type, wanted)) return [];
    return [
      misfitHandler(place, name, checker.typeToString(checker.getNonNullableType(wanted)), checker.typeToString(type)),
    ];
  }
  if (type.getCallSignatures().length === 0) return [];
  const near = [...handlers.keys()].find((other) => other.toLowerCase() === name.toLowerCase());
  // A name in lower case may be a shortcode's, or a helper's.
  const isMeantAsHandler = /^[A-Z]/.test(name) || (near !== undefined && takesElement(type, near, checker));
  return isMeantAsHandler ? [unknownHandler(place, name, near)] : [];
}

/** Lua filters may define their handlers as global functions, or end with the filter; neither works in a module. */
function unexportedProblems(statement: ts.Statement, checker: ts.TypeChecker): ts.Diagnostic[] {
  if (ts.isExpressionStatement(statement) && ts.isCallExpression(statement.expression)) {
    const callee = statement.expression.expression;
    return /^define(Filter|Shortcodes)$/.test(callee.getText()) ? [unusedFilter(callee)] : [];
  }
  const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return declarations.flatMap((declaration) => {
    const name =
      ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration) ? declaration.name : undefined;
    if (name === undefined || !ts.isIdentifier(name) || !/^[A-Z]/.test(name.text)) return [];
    return takesElement(checker.getTypeAtLocation(name), name.text, checker) ? [looseHandler(name, name.text)] : [];
  });
}

function takesElement(handler: ts.Type, element: string, checker: ts.TypeChecker): boolean {
  const parameter = handler.getCallSignatures()[0]?.parameters[0];
  const type = parameter && checker.getTypeOfSymbol(parameter);
  return (type?.aliasSymbol ?? type?.getSymbol())?.name === element;
}

function handlerTypes(elementHandlers: string, checker: ts.TypeChecker): Map<string, ts.Type> {
  const pandoc = checker.resolveName("pandoc", undefined, ts.SymbolFlags.Namespace, false);
  const properties = [elementHandlers, "PartHandlers", "DocumentHandlers"].flatMap((name) => {
    const symbol = pandoc?.exports?.get(ts.escapeLeadingUnderscores(name));
    return symbol ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
  });
  return new Map(properties.map((property) => [property.name, checker.getTypeOfSymbol(property)]));
}
