import ts from "../typescript.js";

const converters = ["Reader", "ByteStringReader", "Writer", "ByteStringWriter"];

/** Whether pandoc looks for a global function of this name in a custom reader or writer. */
export function isConverterName(name: string): boolean {
  return converters.includes(name);
}

/** The members of an entry's default export that pandoc wants as globals. A filter or a script has none. */
export function formatGlobals(entry: ts.SourceFile, checker: ts.TypeChecker): string[] {
  const module = checker.getSymbolAtLocation(entry);
  const exported = module && checker.tryGetMemberInModuleExports("default", module);
  const names =
    exported === undefined
      ? []
      : checker
          .getTypeOfSymbol(exported)
          .getProperties()
          .map(({ name }) => name);
  if (!names.some(isConverterName)) return [];
  return [...converters, "Extensions", "Template"].filter((name) => names.includes(name));
}
