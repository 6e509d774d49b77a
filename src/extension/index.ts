export { CompileError, compileFile, createCompiler } from "../compiler/index.js";
export type { CompiledEntry, CompileOptions, Compiler, PackageInfo } from "../compiler/index.js";
export { UserError } from "../support/user-error.js";
export { buildFiles, buildProject } from "./build.js";
export type { BuildFilesOptions } from "./build-files.js";
export type { BuildOptions, BuildResult } from "./build-result.js";
