import path from "node:path";
import type { CompiledEntry, Compiler } from "../compiler/index.js";
import { UserError } from "../support/user-error.js";
import { type BuildOptions, type BuildResult, finishBuild } from "./build-result.js";
import { entryOf, rejectSharedNames } from "./entries.js";
import { isGeneratedLua } from "./generated-lua.js";
import { findProjectRoot, isFile, isFolder, relativePath } from "./layout.js";
import { readManifest } from "./manifest.js";
import { findChanges } from "./outputs.js";
import { projectHost, readPackageJson } from "./package-json.js";
import { packageInfo } from "./project-info.js";

export interface BuildFilesOptions extends BuildOptions {
  /** The Lua file for a single source, or a folder for any number. Without it, NAME.lua goes beside each source. */
  output?: string;
}

export function buildFilesWith(compiler: Compiler, files: string[], options: BuildFilesOptions): BuildResult {
  const sources = [...new Set(files.map(requireSource))];
  const destinations = destinationsOf(sources, options.output);
  const entries = compileFiles(compiler, sources, options);
  const outputs = entries.map(({ lua }, i) => ({ file: destinations[i] as string, content: lua }));
  return finishBuild(entries, findChanges(outputs, []), process.cwd(), options);
}

/** A file inside a project gets the bytes that the project's build gives it. */
export function compileFiles(compiler: Compiler, files: string[], options: BuildOptions = {}): CompiledEntry[] {
  const sources = files.map(requireSource);
  options.onStart?.(sources.map((file) => entryOf(file).name));
  const folderOf = (file: string): string => findProjectRoot(path.dirname(file)) ?? path.dirname(file);
  const compiled: CompiledEntry[] = [];
  // The files of one folder share a program, so that their errors are reported together.
  for (const folder of new Set(sources.map(folderOf))) {
    const group = sources.filter((file) => folderOf(file) === folder);
    const info = packageInfo(readManifest(folder)?.fields ?? {}, readPackageJson(folder));
    const entries = compiler.compile(group, {
      root: findProjectRoot(folder),
      info,
      host: options.host ?? projectHost(folder),
    });
    entries.forEach((entry, i) => (compiled[sources.indexOf(group[i] as string)] = entry));
  }
  return compiled;
}

/** The module that a file's or a folder's name stands for. */
export function requireSource(file: string): string {
  const source = path.resolve(isFolder(file) ? path.join(file, "index.ts") : file);
  if (isFolder(file) && !isFile(source)) {
    throw new UserError(`${file}: is a folder with no index.ts. To build a project, run \`tsfilter build\` inside it.`);
  }
  if (!isFile(source)) throw new UserError(`${file}: no such file`);
  if (!/(?<!\.d)\.[cm]?ts$/.test(source)) throw new UserError(`${file}: is not a TypeScript module (NAME.ts)`);
  return source;
}

function destinationsOf(sources: string[], output: string | undefined): string[] {
  const entries = sources.map(entryOf);
  if (output === undefined) return entries.map(({ name, file }) => besideSource(name, file));
  if (isFolder(output) || /[/\\]$/.test(output) || (sources.length > 1 && !output.endsWith(".lua"))) {
    rejectSharedNames(entries, process.cwd());
    return entries.map(({ name }) => path.resolve(output, `${name}.lua`));
  }
  if (sources.length > 1) throw new UserError(`${output}: ${sources.length} sources need a folder as their output`);
  if (output.endsWith(".ts")) throw new UserError(`${output}: the output is Lua, so it may not be a .ts file`);
  return [path.resolve(output)];
}

function besideSource(name: string, source: string): string {
  const file = path.join(path.dirname(source), `${name}.lua`);
  if (isFile(file) && !isGeneratedLua(file)) {
    const shown = relativePath(process.cwd(), file);
    throw new UserError(`${shown}: was not written by tsfilter. To replace it, name it with -o.`);
  }
  return file;
}
