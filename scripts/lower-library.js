// Lowers all of src/runtime and src/kit into dist/library, for the npm package. See src/compiler/prelowered.ts.
import "../dist/compiler/preload-tstl.js";
import { globSync } from "tinyglobby";
import { runtimeFiles } from "../dist/compiler/builtins.js";
import { CompileError } from "../dist/compiler/compile-error.js";
import { lowerModule } from "../dist/compiler/lowering/module.js";
import { PreloweredLibrary } from "../dist/compiler/prelowered.js";
import { Programs } from "../dist/compiler/program.js";
import { RuntimeLibrary } from "../dist/compiler/runtime-library.js";
import { readSettings } from "../dist/compiler/settings.js";
import { installedPath } from "../dist/support/installation.js";

const programs = new Programs();
const runtime = new RuntimeLibrary(programs);
const modules = new Map(runtimeFiles(["**/*.ts"]).map((file) => [file, runtime.load(file)]));

const { options } = readSettings(undefined);
const kitFiles = globSync("**/*.ts", { cwd: installedPath("src", "kit"), absolute: true }).sort();
const program = programs.create(kitFiles, options);
for (const file of kitFiles) {
  const { units, diagnostics } = lowerModule(program, program.getSourceFile(file), runtime.index);
  if (diagnostics.length > 0) throw new CompileError(diagnostics);
  modules.set(file, { units });
}

new PreloweredLibrary().write(modules, options);
