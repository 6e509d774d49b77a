import type ts from "typescript";
import { readRuntimeIndex, type RuntimeIndex } from "./builtins.js";
import { CompileError } from "./compile-error.js";
import type { Module } from "./linking/unit.js";
import { lowerModule } from "./lowering/module.js";
import type { Programs } from "./program.js";
import { readSettings } from "./settings.js";

/** src/runtime, lowered file by file as it is needed. It has a program of its own, which no project's settings affect. */
export class RuntimeLibrary {
  readonly index: RuntimeIndex = readRuntimeIndex();
  private readonly modules = new Map<string, Module>();
  private program?: ts.Program;

  constructor(private readonly programs: Programs) {}

  load(fileName: string): Module {
    let module = this.modules.get(fileName);
    if (!module) this.modules.set(fileName, (module = this.lower(fileName)));
    return module;
  }

  private lower(fileName: string): Module {
    if (!this.program?.getSourceFile(fileName)) {
      // The simplest filters need one file of the runtime; parsing the rest would be a tenth of their build.
      const roots =
        this.modules.size === 0 && fileName === this.index.exports.get("launch") ? [fileName] : this.index.files;
      this.program = this.programs.create(roots, readSettings(undefined).options);
    }
    const { units, diagnostics } = lowerModule(
      this.program,
      this.program.getSourceFile(fileName) as ts.SourceFile,
      this.index,
    );
    if (diagnostics.length > 0) throw new CompileError(diagnostics);
    return { units };
  }
}
