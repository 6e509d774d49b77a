import { warning } from "../diagnostics.js";
import { formatGlobals, isConverterName } from "./format-globals.js";
import { defaultExportKey } from "../lowering/module.js";
import { descendants } from "../syntax/nodes.js";
import ts from "../typescript.js";

const looseConverter = warning((name: string) => {
  const define = `define${name.replace("ByteString", "Binary")}`;
  return `pandoc would never call ${name}: only a default export is seen. Write export default ${define}(…).`;
});
const unusedFormat = warning(
  () => "pandoc would never see this, as the file has no default export. Export it as that.",
);
const reservedShortcode = warning(
  (name: string, since: string) =>
    `Quarto keeps the shortcode "${name}" for itself${since}, and would never call this one. Give it another name.`,
);

/** What Quarto expands itself, before or in place of an extension's shortcode. */
const reservedNames = new Map([
  ...["meta", "var", "env", "pagebreak", "include", "embed"].map((name) => [name, ""] as const),
  ...["brand", "contents"].map((name) => [name, " from 1.6 on"] as const),
]);

/** What an entry hands to pandoc or Quarto in vain. */
export function findEntryWarnings(entry: ts.SourceFile, checker: ts.TypeChecker): ts.Diagnostic[] {
  const calls = descendants(entry, ts.isCallExpression);
  const callsOf = (name: RegExp): ts.CallExpression[] => calls.filter((call) => name.test(call.expression.getText()));
  const isFormat = formatGlobals(entry, checker).length > 0;
  const unexported = defaultExportKey(entry, checker) === undefined;
  const tables = callsOf(/\bdefineShortcodes$/).flatMap((call) => call.arguments.slice(0, 1));
  const bare = entry.fileName.includes("/src/shortcodes/") ? entry.statements.filter(ts.isExportAssignment) : [];
  return [
    ...(isFormat ? [] : looseConverters(entry, checker)),
    ...(unexported ? callsOf(/\bdefine(Binary)?(Reader|Writer)$/).map((call) => unusedFormat(call.expression)) : []),
    ...[...tables, ...bare.map(({ expression }) => expression)].flatMap((table) => reservedIn(table, checker)),
  ];
}

/** A reader or writer in Lua is a global function, and a port may keep that form. */
function looseConverters(entry: ts.SourceFile, checker: ts.TypeChecker): ts.Diagnostic[] {
  const module = checker.getSymbolAtLocation(entry);
  return (module ? checker.getExportsOfModule(module) : []).flatMap((symbol) => {
    const name = ts.getNameOfDeclaration(symbol.declarations?.[0]);
    const isFunction = isConverterName(symbol.name) && checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;
    return name && isFunction ? [looseConverter(name, symbol.name)] : [];
  });
}

function reservedIn(table: ts.Expression, checker: ts.TypeChecker): ts.Diagnostic[] {
  return checker
    .getTypeAtLocation(table)
    .getProperties()
    .flatMap(({ name, valueDeclaration }) => {
      const [since, written] = [reservedNames.get(name), ts.getNameOfDeclaration(valueDeclaration)];
      const place = written?.getSourceFile() === table.getSourceFile() ? written : table;
      return since === undefined ? [] : [reservedShortcode(place, name, since)];
    });
}
