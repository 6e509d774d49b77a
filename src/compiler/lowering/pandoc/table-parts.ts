import type * as lua from "typescript-to-lua";
import { callHelper } from "../../lua/references.js";
import ts from "../../typescript.js";

const partNames = ["Cell", "Row", "Caption"];

/** Adapts an object literal if it is a filter with a handler for a table's parts. Other filters carry none of that code. */
export function adaptTableParts(type: ts.Type, object: lua.Expression, checker: ts.TypeChecker): lua.Expression {
  const isWritten = (name: string): boolean => {
    const handler = type.getProperty(name);
    if (handler === undefined || handler.valueDeclaration?.getSourceFile().isDeclarationFile) return false;
    return checker.getTypeOfSymbol(handler).getNonNullableType().getCallSignatures().length > 0;
  };
  const written = partNames.filter(isWritten);
  if (written.length === 0) return object;
  const pandoc = checker.resolveName("pandoc", undefined, ts.SymbolFlags.Namespace, false);
  const handlers = checker.getDeclaredTypeOfSymbol(pandoc?.exports?.get("PartHandlers" as ts.__String) as ts.Symbol);
  const fits = (name: string): boolean =>
    checker.isTypeAssignableTo(
      checker.getTypeOfSymbol(type.getProperty(name) as ts.Symbol),
      checker.getTypeOfSymbol(handlers.getProperty(name) as ts.Symbol),
    );
  return written.every(fits) ? callHelper("withTableParts", object) : object;
}
