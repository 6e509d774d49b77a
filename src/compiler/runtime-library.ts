import type ts from "typescript";
import { cached } from "../support/cache.js";
import { readRuntimeIndex, runtimeFiles, type RuntimeIndex } from "./builtins.js";
import { CompileError } from "./compile-error.js";
import type { Module } from "./linking/unit.js";
import { lowerModule } from "./lowering/module.js";
import type { Programs } from "./program.js";
import { readSettings } from "./settings.js";
import type { PreloweredLibrary } from "./prelowered.js";

/** src/runtime, lowered file by file as it is needed. It has a program of its own, which no project's settings affect. */
export class RuntimeLibrary {
  readonly index: RuntimeIndex = readRuntimeIndex();
  private readonly modules = new Map<string, Module>();
  private program?: ts.Program;

  constructor(
    private readonly programs: Programs,
    private readonly prelowered?: PreloweredLibrary,
  ) {}

  /** The one file that every output needs. */
  get launcher(): string {
    return this.index.exports.get("launch") as string;
  }

  /** `lent` is a program with the default settings. If it holds the file, the simplest filters need no second one. */
  load(fileName: string, lent?: ts.Program): Module {
    let module = this.modules.get(fileName);
    if (!module) {
      module =
        this.prelowered?.read(fileName) ??
        cached(
          () => ["runtime", fileName],
          () => this.lower(fileName, lent?.getSourceFile(fileName) ? lent : this.programWith(fileName)),
        );
      this.modules.set(fileName, module);
    }
    return module;
  }

  private programWith(fileName: string): ts.Program {
    if (!this.program?.getSourceFile(fileName)) {
      // Parsing the rest of the runtime would be a tenth of a simple filter's build.
      const isTyped = this.index.files.includes(fileName);
      const roots = fileName === this.launcher ? [fileName] : isTyped ? this.index.files : runtimeFiles(["**/*.ts"]);
      this.program = this.programs.create(roots, readSettings(undefined).options);
    }
    return this.program;
  }

  private lower(fileName: string, program: ts.Program): Module {
    const { units, diagnostics } = lowerModule(program, program.getSourceFile(fileName) as ts.SourceFile, this.index);
    if (diagnostics.length > 0) throw new CompileError(diagnostics);
    return { units };
  }
}
