import type ts from "typescript";
import { readRuntimeIndex } from "./builtins.js";
import { createCompiler, type CompiledEntry, type CompileOptions } from "./compiler.js";
import { lowerModule } from "./lowering/module.js";

export { CompileError } from "./compile-error.js";
export { createCompiler, type CompiledEntry, type CompileOptions, type Compiler } from "./compiler.js";
export type { PackageInfo } from "./entries/header.js";

/**
 * Compiles one TypeScript file to the text of a self-contained Lua file.
 *
 * @example
 * fs.writeFileSync("meow.lua", compileFile("meow.ts"));
 */
export function compileFile(file: string, options?: CompileOptions): string {
  return (createCompiler().compile([file], options)[0] as CompiledEntry).lua;
}

/** The constructs in a file that cannot run in Lua, and its warnings, as the build reports them. */
export function findUnsupported(program: ts.Program, sourceFile: ts.SourceFile): ts.Diagnostic[] {
  if (sourceFile.isDeclarationFile) return [];
  const { diagnostics, warnings } = lowerModule(program, sourceFile, readRuntimeIndex());
  return [...diagnostics, ...warnings];
}
