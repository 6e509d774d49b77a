import { createRequire } from "node:module";
import path from "node:path";
import type * as acorn from "acorn";
import { CompileError } from "../compile-error.js";
import type { PackageImport } from "../syntax/package-imports.js";
import ts from "../typescript.js";
import { readIdioms } from "./analysis/bundler-idioms.js";
import { findLacks } from "./analysis/missing.js";
import { analyseScopes } from "./analysis/scopes.js";
import type { NodeOf } from "./analysis/tree.js";
import { Types } from "./analysis/types.js";
import { readWords, type Words } from "./analysis/words.js";
import { BundleError, bundleImports, type Bundle } from "./bundling/bundle.js";
import { licenceNotices } from "./bundling/notices.js";
import { ownFiles, requireUtf8 } from "./bundling/own-files.js";
import { packageNamed } from "./bundling/package-names.js";
import { bundleProblems, lackProblems, syntaxProblem } from "./bundling/problems.js";
import { sharesOf, type Share } from "./bundling/shares.js";
import { readLibrary } from "./library.js";
import { lowerProgram, type LoweredProgram } from "./lowering/program.js";
import { UnsupportedSyntax } from "./lowering/visitors.js";

export interface CompiledScript extends LoweredProgram {
  source: string;
  words: Words;
  /** The globals that it names. */
  globals: Set<string>;
}

export interface CompiledPackages extends CompiledScript {
  /** The package of each import. */
  names: string[];
  notices: string[];
  warnings: ts.Diagnostic[];
  /** The author's own JavaScript files. */
  files: string[];
  shares: Share[];
}

const languageGlobals = ["undefined", "NaN", "Infinity", "globalThis"];

/** Lowers a script whose last statement is a call with one argument, which becomes its result. */
export function compileScript(source: string): CompiledScript & { lacks: ReturnType<typeof findLacks> } {
  const { parse } = createRequire(import.meta.url)("acorn") as typeof acorn;
  const program = parse(source, { ecmaVersion: "latest" });
  const last = program.body.findLast(({ type }) => type === "ExpressionStatement") as NodeOf<"ExpressionStatement">;
  Object.assign(last, {
    type: "ReturnStatement",
    argument: (last.expression as acorn.CallExpression).arguments[0],
    expression: undefined,
  });
  const idioms = readIdioms(program);
  const words = readWords(program);
  const scopes = analyseScopes(program, idioms.sloppy);
  const known = new Set([
    ...languageGlobals,
    ...readLibrary().declarations.flatMap(({ owner, key }) => (owner === "globalThis" ? [key] : [])),
  ]);
  const hasGlobal = (name: string): boolean => known.has(name);
  const lowered = lowerProgram(program, {
    scopes,
    idioms,
    words,
    hasGlobal,
    types: new Types(scopes, words.hasBigInts),
  });
  const globals = new Set(scopes.globals.map(({ node }) => (node as acorn.Identifier).name));
  return { ...lowered, source, words, globals, lacks: findLacks(program, scopes, hasGlobal, idioms.wrappers) };
}

function bundled(imports: PackageImport[], folder: string): Bundle {
  try {
    return bundleImports(imports, folder);
  } catch (error) {
    if (!(error instanceof BundleError)) throw error;
    // UTF-16 fails as a syntax error, which would hide the cause.
    const failing = error.problems.flatMap(({ file }) => file ?? []);
    requireUtf8(ownFiles(failing, folder));
    throw new CompileError(bundleProblems(error, imports));
  }
}

/** Bundles what an entry imports from JavaScript and lowers it, or throws a `CompileError`. */
export function compilePackages(imports: PackageImport[], entry: string): CompiledPackages {
  const bundle = bundled(imports, path.dirname(entry));
  const files = ownFiles(bundle.importers.keys(), bundle.folder);
  requireUtf8(files);
  try {
    const script = compileScript(bundle.code);
    const problems = lackProblems(script.lacks, bundle, imports);
    const errors = problems.filter(({ category }) => category === ts.DiagnosticCategory.Error);
    if (errors.length > 0) throw new CompileError(errors);
    const names = imports.map(({ specifier, name }) => (specifier === undefined ? name : packageNamed(specifier.text)));
    return {
      ...script,
      names,
      notices: licenceNotices(bundle),
      warnings: problems,
      files,
      shares: sharesOf(bundle, imports),
    };
  } catch (error) {
    const position = error instanceof UnsupportedSyntax ? error.position : (error as { pos?: number }).pos;
    throw position === undefined
      ? error
      : new CompileError([syntaxProblem(position, (error as Error).message, bundle, imports)]);
  }
}
