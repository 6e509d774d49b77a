import path from "node:path";
import { factory, warning } from "../diagnostics.js";
import type ts from "../typescript.js";
import { inlinedSource, inlinedType, isInlined } from "./inlined.js";
import { luaFileOf, luaFilesFrom } from "./lua-files.js";

const unreadable = factory((problem: string) => problem);
const noSuchFile = factory((name: string) => `There is no file "${name}".`);
const needsType = factory((name: string) => `To import the text of "${name}", add: with { type: "text" }`);
const missingLuaModule = warning(
  (file: string, name: string) =>
    `${file} requires "${name}", which is no file beside it. It is not inlined, so the host must provide it.`,
);

/** What is wrong with the import of a file that is not TypeScript. `source` is what the import resolved to. */
export function fileImportProblems(
  specifier: ts.StringLiteral,
  source: ts.SourceFile | undefined,
  checker: ts.TypeChecker,
): ts.Diagnostic[] {
  if (source === undefined) {
    if (inlinedType(specifier, specifier.parent) !== undefined) return [noSuchFile(specifier, specifier.text)];
    const isWildcard = checker.getSymbolAtLocation(specifier)?.name.startsWith('"*.');
    return isWildcard ? [needsType(specifier, specifier.text)] : [];
  }
  const problem = isInlined(source.fileName) ? inlinedSource(source.fileName).problem : undefined;
  if (problem !== undefined) return [unreadable(specifier, problem)];
  const root = luaFileOf(source);
  return (root === undefined ? [] : luaFilesFrom(root)).flatMap(({ file, missing }) =>
    missing.map((name) => missingLuaModule(specifier, path.basename(file), name)),
  );
}
