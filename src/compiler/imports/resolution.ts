import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { dependOn, dependOnUnknownFiles, realPath } from "../../support/inputs.js";
import { toPosix } from "../../support/installation.js";
import ts from "../typescript.js";
import { inlinedName, inlinedType } from "./inlined.js";
import { librarySource } from "./library-source.js";

/** Makes a host find what TypeScript's own resolution does not: files to inline, and the source of a filter library. */
export function extendResolution(host: ts.CompilerHost, options: ts.CompilerOptions): void {
  const cache = ts.createModuleResolutionCache(host.getCurrentDirectory(), host.getCanonicalFileName, options);
  host.getModuleResolutionCache = () => cache;
  host.resolveModuleNameLiterals = (specifiers, importer, redirect, settings, source) =>
    specifiers.map((specifier) => {
      const type = inlinedType(specifier, statementOf(specifier, source));
      const file = type && locate(specifier.text, importer);
      if (type && file) return asSource(inlinedName(file, type));
      const mode = ts.getModeForUsageLocation(source, specifier, settings);
      const found = ts.resolveModuleName(specifier.text, importer, settings, host, cache, redirect, mode);
      const built = found.resolvedModule?.isExternalLibraryImport ? found.resolvedModule.resolvedFileName : undefined;
      // A declaration file, and the types that it imports, stay as they are.
      const original = built && !source.isDeclarationFile ? librarySource(built) : undefined;
      return original ? asSource(original) : found;
    });
}

/** Whether a file imports one that only `extendResolution` finds. */
export function hasInlinedImports({ statements }: ts.SourceFile): boolean {
  return statements.some((statement) => {
    const specifier = specifierOf(statement);
    return specifier && ts.isStringLiteral(specifier) && inlinedType(specifier, statement) !== undefined;
  });
}

function specifierOf(node: ts.Node): ts.Expression | undefined {
  return ts.isImportDeclaration(node) || ts.isExportDeclaration(node) ? node.moduleSpecifier : undefined;
}

function statementOf(specifier: ts.Node, { statements }: ts.SourceFile): ts.Node | undefined {
  return statements.find((statement) => specifierOf(statement) === specifier);
}

function locate(specifier: string, importer: string): string | undefined {
  try {
    const isRelative = /^\.\.?\//.test(specifier);
    if (!isRelative) dependOnUnknownFiles();
    const file = isRelative
      ? path.resolve(path.dirname(importer), specifier)
      : createRequire(importer).resolve(specifier);
    dependOn("kind", file);
    return fs.statSync(file).isFile() ? toPosix(realPath(file)) : undefined;
  } catch {
    return undefined;
  }
}

function asSource(resolvedFileName: string): ts.ResolvedModuleWithFailedLookupLocations {
  return { resolvedModule: { resolvedFileName, extension: ts.Extension.Ts } };
}
