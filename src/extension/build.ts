import { createCompiler } from "../compiler/index.js";
import { buildFilesWith, type BuildFilesOptions } from "./build-files.js";
import { buildProjectWith } from "./build-project.js";
import type { BuildOptions, BuildResult } from "./build-result.js";

/**
 * Compiles every entry of the project that holds `folder` into lua-out/, and packages the extension that its
 * _extension.yml describes into _extensions/. A failure throws and changes no file.
 *
 * @example
 * const { written } = buildProject("my-extension");
 */
export function buildProject(folder = ".", options: BuildOptions = {}): BuildResult {
  return buildProjectWith(options.compiler ?? createCompiler(), folder, options);
}

/**
 * Compiles the given TypeScript files, with or without a project around them. A failure throws and changes no file.
 *
 * @example
 * buildFiles(["meow.ts"], { output: "filters/meow.lua" });
 */
export function buildFiles(files: string[], options: BuildFilesOptions = {}): BuildResult {
  return buildFilesWith(options.compiler ?? createCompiler(), files, options);
}
