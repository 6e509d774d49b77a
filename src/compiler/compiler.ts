import "./preload-tstl.js";
import fs from "node:fs";
import path from "node:path";
import { CompileError, formatDiagnostics } from "./compile-error.js";
import { countLines, isMeasured } from "./coverage.js";
import { findEntryProblems } from "./default-export.js";
import { entryName } from "./entry-name.js";
import { findEntryWarnings } from "./entry-warnings.js";
import { formatGlobals } from "./format-globals.js";
import { readTextFile } from "../support/files.js";
import { createHeader, type PackageInfo } from "./header.js";
import { installationRoot, toPosix } from "../support/installation.js";
import { filesBehind } from "./imports/files-behind.js";
import { link } from "./linking/link.js";
import { createLoader, LibraryCache, type Loader, type Lowered } from "./loader.js";
import { defaultExportKey } from "./lowering/module.js";
import { originOf } from "./origin.js";
import { problemsOf } from "./problems.js";
import { Programs } from "./program.js";
import { RuntimeLibrary } from "./runtime-library.js";
import { readSettings } from "./settings.js";
import { UserError } from "../support/user-error.js";
import { explainedIfTooLarge } from "./too-large.js";
import ts from "./typescript.js";
import { dialectOf } from "./dialect.js";
import { packagesOf } from "./packages/entry.js";
import { unitRunnerKey } from "./unit-tests.js";

export interface CompileOptions {
  /** The project's folder: its tsconfig.json applies, and run-time errors name files from here. */
  root?: string;
  info?: PackageInfo;
}

export interface CompiledEntry {
  /** The file's stem, or its folder's name for an index.ts. */
  name: string;
  file: string;
  lua: string;
  /** The entry and every source file that it imports. */
  sources: string[];
  /** What builds but is likely to be a mistake, each with its place and a code frame. */
  warnings: string[];
  /** From a compiler with `coverage`: for each of the author's files, the lines that record when they run. */
  lines?: Record<string, number[]>;
}

export interface Compiler {
  /** Compiles each file to one self-contained Lua file, or throws a `CompileError` that lists every problem. */
  compile(files: string[], options?: CompileOptions): CompiledEntry[];
}

/**
 * A compiler that remembers what it has parsed and lowered, so that later calls are quick.
 *
 * @example
 * const [meow] = createCompiler().compile(["src/filters/meow.ts"], { root: "." });
 */
export function createCompiler({ coverage = false } = {}): Compiler {
  const programs = new Programs();
  const runtime = new RuntimeLibrary(programs);
  const library = new LibraryCache();
  let previous: ts.Program | undefined;

  function compile(files: string[], { root, info = {} }: CompileOptions = {}): CompiledEntry[] {
    const paths = files.map(checkedPath);
    const { options, declarationFiles, isDefault } = readSettings(root);
    const program = (previous = programs.create([...declarationFiles, ...paths, runtime.launcher], options, previous));
    const checker = program.getTypeChecker();
    const entries = paths.map((file) => sourceOf(program, file));
    const shared = library.modulesFor(program);
    const loaders = entries.map((entry) => createLoader(program, entry, shared, runtime.index));
    check(program, entries, loaders);
    return entries.map((entry, index) => {
      const name = entryName(files[index] as string);
      const { sources: imported, whole, load } = loaders[index] as Loader;
      const sources = imported.map((file) => file.fileName);
      const base = root === undefined ? path.dirname(entry.fileName) : fs.realpathSync(root);
      const packages = packagesOf(entry, { whole, checker, dialect: dialectOf(entry.fileName) });
      const measured = coverage ? whole.files.map(({ fileName }) => fileName).filter(isMeasured) : [];
      const lines = Object.fromEntries(measured.map((file) => [file, countLines(load(file), file)]));
      const lua = link(
        {
          files: sources,
          result: unitRunnerKey(imported) ?? defaultExportKey(entry, checker),
          globals: formatGlobals(entry, checker),
          header: [...createHeader(name, entry, info), ...(packages?.notices ?? [])],
          packages,
          displayName: (fileName) => displayName(fileName, base),
        },
        {
          runtime: runtime.index,
          load: (fileName) =>
            originOf(fileName) === "runtime"
              ? runtime.load(fileName, isDefault ? program : undefined)
              : sound(load(fileName)),
        },
      );
      const warnings = formatDiagnostics([
        ...whole.files.flatMap((file) => load(file.fileName).warnings),
        ...(whole.files.includes(entry) ? findEntryWarnings(entry, checker) : []),
        ...(packages?.warnings ?? []),
      ]);
      return {
        name,
        warnings,
        ...(coverage && { lines }),
        file: path.normalize(entry.fileName),
        lua,
        sources: [...new Set([...imported.flatMap(filesBehind), ...(packages?.files ?? [])])].map((file) =>
          path.normalize(file),
        ),
      };
    });
  }

  return {
    compile(files, options) {
      const before = previous;
      try {
        return compile(files, options);
      } catch (error) {
        throw explainedIfTooLarge(error, files, previous === before ? undefined : previous);
      }
    },
  };
}

function checkedPath(file: string): string {
  if (!/\.[cm]?ts$/.test(file) || /\.d\.[cm]?ts$/.test(file))
    throw new UserError(`${file}: is not a TypeScript source file (.ts)`);
  readTextFile(file);
  return toPosix(fs.realpathSync(file));
}

/** A file may be removed while a build is under way. */
function sourceOf(program: ts.Program, file: string): ts.SourceFile {
  const source = program.getSourceFile(file);
  if (source === undefined) throw new UserError(`${file}: cannot be read: no such file`);
  return source;
}

/** Throws if the author's files have type errors or hold what cannot be lowered. */
function check(program: ts.Program, entries: ts.SourceFile[], loaders: Loader[]): void {
  const buildsShipped = entries.some((entry) => originOf(entry.fileName) === "shipped");
  const files = program.getSourceFiles().filter((file) => {
    const origin = originOf(file.fileName);
    return (
      !file.isDeclarationFile &&
      /\.[cm]?ts$/.test(file.fileName) &&
      (origin === "author" || (buildsShipped && origin !== "runtime"))
    );
  });
  const syntax = files.flatMap((file) => program.getSyntacticDiagnostics(file));
  if (syntax.length > 0) throw new CompileError(syntax);
  // A file that is imported for its types alone is in no entry's whole.
  const loaderOf = (file: ts.SourceFile): Loader =>
    loaders.find(({ whole }) => whole.files.includes(file)) ?? (loaders[0] as Loader);
  const problems = files.flatMap((file) =>
    problemsOf(
      program.getSemanticDiagnostics(file),
      () => loaderOf(file).load(file.fileName).diagnostics,
      () => (entries.includes(file) ? findEntryProblems(program, file) : []),
    ),
  );
  if (problems.length > 0) throw new CompileError(problems);
}

function sound(module: Lowered): Lowered {
  if (module.diagnostics.length > 0) throw new CompileError(module.diagnostics);
  return module;
}

/** A name that is the same on every machine: from the project's folder, or from tsfilter's for a shipped filter. */
function displayName(fileName: string, base: string): string {
  if (originOf(fileName) === "author") return toPosix(path.relative(base, fileName)).replace(/^.*node_modules\//, "");
  return toPosix(path.join("tsfilter", path.relative(installationRoot, fileName)));
}
