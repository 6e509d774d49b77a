import { cached } from "../support/cache.js";
import type { RuntimeIndex } from "./builtins.js";
import { libraryKeys } from "./library-keys.js";
import { evaluationOrder, lowerModule } from "./lowering/module.js";
import { WholeProgram } from "./syntax/whole-program.js";
import { originOf } from "./origin.js";
import type { PreloweredLibrary } from "./prelowered.js";
import type ts from "./typescript.js";

export type Lowered = ReturnType<typeof lowerModule>;

/** Lowers the modules of one output as they are asked for. */
export interface Loader {
  /** Its entries and all that they import, in the order in which they run. */
  sources: ts.SourceFile[];
  whole: WholeProgram;
  load(fileName: string): Lowered;
}

/** The author's modules are lowered anew for each output, so that no output depends on what else is being built. */
export function createLoader(
  program: ts.Program,
  entries: ts.SourceFile[],
  library: Map<string, Lowered>,
  runtime: RuntimeIndex,
  prelowered?: PreloweredLibrary,
): Loader {
  const sources = [...new Set(entries.flatMap((entry) => evaluationOrder(entry, program.getTypeChecker())))];
  const whole = new WholeProgram(
    sources.filter((file) => !file.isDeclarationFile && originOf(file.fileName) === "author"),
    entries,
  );
  const own = new Map<string, Lowered>();
  let keys: ReturnType<typeof libraryKeys> | undefined;
  const load = (fileName: string): Lowered => {
    const file = program.getSourceFile(fileName) as ts.SourceFile;
    const lower = (): Lowered => lowerModule(program, file, runtime, whole.files.includes(file) ? whole : undefined);
    const modules = originOf(fileName) === "author" ? own : library;
    const key = (): string[] => ["library", fileName, (keys ??= libraryKeys(program))(fileName)];
    const ofLibrary = (): Lowered => {
      const stored = prelowered?.read(fileName, program.getCompilerOptions());
      if (stored) return { ...stored, diagnostics: [], warnings: [] };
      return cached(key, lower, ({ diagnostics }) => diagnostics.length === 0);
    };
    const module = modules.get(fileName) ?? (modules === own ? lower() : ofLibrary());
    modules.set(fileName, module);
    return module;
  };
  return { sources, whole, load };
}

/** Keeps the lowered kit and shipped filters for as long as their sources and the options stay the same. */
export class LibraryCache {
  private readonly modules = new Map<string, Lowered>();
  private readonly sources = new Map<string, ts.SourceFile>();
  private options = "";

  modulesFor(program: ts.Program): Map<string, Lowered> {
    const options = JSON.stringify(program.getCompilerOptions());
    const files = program
      .getSourceFiles()
      .filter((file) => file.isDeclarationFile || originOf(file.fileName) !== "author");
    if (options !== this.options || files.some((file) => (this.sources.get(file.fileName) ?? file) !== file))
      this.modules.clear();
    this.options = options;
    for (const file of files) this.sources.set(file.fileName, file);
    return this.modules;
  }
}
