import "./preload-tstl.js";
import { realPath } from "../support/inputs.js";
import { readTextFile } from "../support/files.js";
import type { Host } from "../support/host.js";
import { toPosix } from "../support/installation.js";
import { UserError } from "../support/user-error.js";
import { withoutAttributeSpreadErrors } from "./attribute-spreads.js";
import { CompileError } from "./compile-error.js";
import { findEntryProblems } from "./entries/default-export.js";
import { entryName } from "./entries/entry-name.js";
import type { PackageInfo } from "./entries/header.js";
import { createLoader, LibraryCache, type Loader, type Lowered } from "./loader.js";
import { originOf } from "./origin.js";
import { entryOutput, sharedOutputs, type Build, type CompiledEntry, type LuaFile } from "./outputs.js";
import { PreloweredLibrary } from "./prelowered.js";
import { problemsOf } from "./problems.js";
import { Programs } from "./program.js";
import { RuntimeLibrary } from "./runtime-library.js";
import { readSettings } from "./settings.js";
import { explainedIfTooLarge } from "./too-large.js";
import type ts from "./typescript.js";

export type { CompiledEntry };

export interface CompileOptions {
  /** The project's folder: its tsconfig.json applies, and run-time errors name files from here. */
  root?: string;
  info?: PackageInfo;
  host?: Host;
}

export interface SharingOptions extends CompileOptions {
  /** Those of the files that are to share their code even if they share no state. */
  large?: string[];
}

export interface Compiler {
  /** Compiles each file to one self-contained Lua file, or throws a `CompileError` that lists every problem. */
  compile(files: string[], options?: CompileOptions): CompiledEntry[];
  /**
   * For those of an extension's entries that share a module with state, or are large: one Lua file with the code of them all, and a
   * file for each that loads it. The entries must have compiled already.
   */
  compileShared(files: string[], options?: SharingOptions): LuaFile[];
}

/**
 * A compiler that remembers what it has parsed and lowered, so that later calls are quick.
 *
 * @example
 * const [meow] = createCompiler().compile(["src/filters/meow.ts"], { root: "." });
 */
export function createCompiler({ coverage = false, analyze = false } = {}): Compiler {
  const programs = new Programs();
  const prelowered = new PreloweredLibrary();
  const runtime = new RuntimeLibrary(programs, prelowered);
  const library = new LibraryCache();
  let previous: ts.Program | undefined;

  function prepare(files: string[], { root, info = {}, host = "any" }: CompileOptions): Build {
    const paths = files.map(checkedPath);
    const { options, declarationFiles, isDefault } = readSettings(root);
    const program = (previous = programs.create([...declarationFiles, ...paths, runtime.launcher], options, previous));
    const modules = library.modulesFor(program);
    return {
      program,
      entries: paths.map((file) => sourceOf(program, file)),
      root,
      info,
      host,
      coverage,
      analyze,
      loaderOf: (entries) => createLoader(program, entries, modules, runtime.index, prelowered),
      linkable: ({ load }) => ({
        runtime: runtime.index,
        load: (fileName) =>
          originOf(fileName) === "runtime"
            ? runtime.load(fileName, isDefault ? program : undefined)
            : sound(load(fileName)),
      }),
    };
  }

  function explained<T>(files: string[], compile: () => T): T {
    const before = previous;
    try {
      return compile();
    } catch (error) {
      throw explainedIfTooLarge(error, files, previous === before ? undefined : previous);
    }
  }

  return {
    compile: (files, options = {}) =>
      explained(files, () => {
        const build = prepare(files, options);
        const loaders = build.entries.map((entry) => build.loaderOf([entry]));
        check(build.program, build.entries, loaders);
        return loaders.map((loader, index) => entryOutput(entryName(files[index] as string), loader, build));
      }),
    compileShared: (files, options = {}) =>
      explained(files, () => {
        const isLarge = files.map((file) => options.large?.includes(file) ?? false);
        return sharedOutputs(files.map(entryName), isLarge, prepare(files, options));
      }),
  };
}

function checkedPath(file: string): string {
  if (!/\.[cm]?ts$/.test(file) || /\.d\.[cm]?ts$/.test(file))
    throw new UserError(`${file}: is not a TypeScript source file (.ts)`);
  readTextFile(file);
  return toPosix(realPath(file));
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
      withoutAttributeSpreadErrors(program, file, program.getSemanticDiagnostics(file)),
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
