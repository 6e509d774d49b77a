import type { Packages } from "../linking/roots.js";
import { createUnit } from "../linking/unit.js";
import type { SourceContext } from "../syntax/context.js";
import { packageImportsOf } from "../syntax/package-imports.js";
import ts from "../typescript.js";
import { compilePackages, type CompiledPackages } from "./compile.js";
import { bundleKey } from "./library.js";
import { compactLibrary } from "./linking/compact.js";
import { bundleUnits, closeWithScript, scriptOpening } from "./linking/unit.js";

/** What the JavaScript that an entry imports adds to its build. */
export type EntryPackages = Packages & Pick<CompiledPackages, "notices" | "warnings" | "files">;

/** Whether a regular expression may come from a package. */
function takesRegExp({ whole, checker }: SourceContext): boolean {
  const isLiteral = (node: ts.Node): boolean => {
    const { initializer } = (checker.getSymbolAtLocation(node)?.valueDeclaration ?? {}) as { initializer?: ts.Node };
    return initializer !== undefined && ts.isRegularExpressionLiteral(initializer);
  };
  const isRegExp = (node: ts.Node): boolean =>
    /^RegExp(Constructor)?$/.test(checker.getTypeAtLocation(node).getNonNullableType().getSymbol()?.name ?? "");
  const candidates = [
    ...whole.nodes(ts.isIdentifier),
    ...whole.nodes(ts.isCallExpression),
    ...whole.nodes(ts.isElementAccessExpression),
  ];
  return candidates.some((node) => isRegExp(node) && !isLiteral(node));
}

/** Undefined for an entry that imports no JavaScript. */
export function packagesOf(entry: ts.SourceFile, context: SourceContext): EntryPackages | undefined {
  const { all } = packageImportsOf(context);
  if (all.length === 0) return undefined;
  const compiled = compilePackages(all, entry.fileName);
  // The author's code reaches the library's members too, on the objects that it is given.
  for (const { name } of context.whole.nodes(ts.isPropertyAccessExpression)) compiled.words.names.add(name.text);
  const needs = takesRegExp(context) ? ["takes RegExp"] : [];
  const [standIn] = createUnit([], {
    defines: [bundleKey],
    isFunction: true,
    hasEffects: false,
    methodNames: [],
    summary: [],
  });
  return {
    ...compiled,
    compact: compactLibrary,
    partsOf: (bytes, displayName) =>
      compiled.shares.map(({ name, importedAt, share }) => {
        const file = importedAt.getSourceFile();
        const { line } = file.getLineAndCharacterOfPosition(importedAt.getStart());
        return { name, bytes: Math.floor(bytes * share), usedAt: `${displayName(file.fileName)}:${line + 1}` };
      }),
    opening: scriptOpening,
    close: (launch) => closeWithScript(compiled, launch),
    select(selection, selectOwn) {
      selection.define([standIn!]);
      selectOwn();
      selection.units.delete(standIn!);
      selection.define(bundleUnits(compiled, compiled.names, needs, selection));
      selection.add(selection.definitionOf(bundleKey));
    },
  };
}
