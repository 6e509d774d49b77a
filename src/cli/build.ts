import fs from "node:fs";
import path from "node:path";
import { type Command, Option } from "commander";
import type { Compiler } from "../compiler/index.js";
import { hosts, type Host } from "../support/host.js";
import { printWarnings, UserError } from "../support/user-error.js";
import type { BuildOptions, BuildResult } from "../extension/build-result.js";
import { rejectWarnings, warningsOf } from "../extension/build-result.js";
import { relativePath, requireProjectRoot } from "../extension/layout.js";
import { createLazyCompiler } from "../extension/lazy-compiler.js";
import { colorsFor, printFailure } from "./output.js";
import { describeParts, kilobytes } from "./sizes.js";

interface BuildFlags {
  output?: string;
  watch?: boolean;
  check?: boolean;
  failOnWarnings?: boolean;
  analyze?: boolean;
  host?: Host;
}

const examples = `
Examples:
  tsfilter build                       the project: lua-out/ and _extensions/
  tsfilter build --check               fail if the committed output is stale
  tsfilter build meow.ts -o meow.lua   one file, in any folder`;

export function registerBuild(program: Command): void {
  program
    .command("build")
    .description("compile the project and package its extension, or compile the given files")
    .argument("[files...]", "TypeScript files; these need no project")
    .option("-o, --output <path>", "the files' output: a Lua file, a folder, or - for stdout (default: beside each)")
    .option("-w, --watch", "build again whenever something changes")
    .addOption(new Option("--check", "write nothing; fail if a build would change a file").conflicts("watch"))
    .addOption(
      new Option(
        "--host <host>",
        "quarto leaves out what only plain pandoc needs (default: the project's setting, or any)",
      ).choices(hosts),
    )
    .option("--fail-on-warnings", "write nothing, and fail, if there are warnings")
    .addOption(
      new Option("--analyze", "show the large parts of each file, and the lines that bring them in").conflicts("watch"),
    )
    .addHelpText("after", examples)
    .action(runBuild);
}

async function runBuild(files: string[], flags: BuildFlags): Promise<void> {
  if (flags.output !== undefined && files.length === 0) {
    throw new UserError("-o needs a file to compile, as in `tsfilter build meow.ts -o meow.lua`.");
  }
  if (flags.output === "-") return printLua(files, flags);
  const root = files.length === 0 ? requireProjectRoot(".") : undefined;
  const build = await chooseBuild(root, files, flags);
  if (flags.watch) return watch(build, root, files);
  const started = performance.now();
  let hasStarted = false;
  const onStart = (names: string[]): void => {
    if (!hasStarted) printStart(names);
    hasStarted = true;
  };
  const result = await createLazyCompiler({ analyze: flags.analyze })((compiler) => build(compiler, { onStart }));
  printResult(result, performance.now() - started);
  if (flags.analyze) for (const entry of result.entries) console.log(`\n${describeParts(entry)}`);
}

type Build = (compiler: Compiler, options?: BuildOptions) => BuildResult;

async function chooseBuild(
  root: string | undefined,
  files: string[],
  { output, check, failOnWarnings, host }: BuildFlags,
): Promise<Build> {
  const { buildFilesWith } = await import("../extension/build-files.js");
  const { buildProjectWith } = await import("../extension/build-project.js");
  if (root !== undefined)
    return (compiler, options) => buildProjectWith(compiler, root, { ...options, check, failOnWarnings, host });
  return (compiler, options) => buildFilesWith(compiler, files, { ...options, output, check, failOnWarnings, host });
}

async function printLua(files: string[], flags: BuildFlags): Promise<void> {
  if (files.length > 1 || flags.watch || flags.check || flags.analyze) {
    throw new UserError("`-o -` prints one file once; it takes neither more files nor --watch, --check or --analyze.");
  }
  const { compileFiles } = await import("../extension/build-files.js");
  const entries = await createLazyCompiler()((compiler) => compileFiles(compiler, files, { host: flags.host }));
  if (flags.failOnWarnings) rejectWarnings(entries);
  printWarnings(warningsOf(entries));
  for (const { lua } of entries) process.stdout.write(lua);
}

async function watch(build: Build, root: string | undefined, files: string[]): Promise<void> {
  const { watchAndBuild } = await import("../extension/watch.js");
  const { requireSource } = await import("../extension/build-files.js");
  const sources = files.map(requireSource);
  console.log("Watching for changes. Ctrl+C stops.");
  await watchAndBuild({
    // A loose file may lie in a huge folder, such as the home folder.
    ...(root === undefined ? { folders: sources.map((file) => path.dirname(file)), depth: 1 } : { folders: [root] }),
    build: (compiler) => build(compiler),
    onResult: printResult,
    onError: printFailure,
  });
}

function printStart(names: string[]): void {
  if (names.length > 0) console.log(colorsFor(process.stdout).dim(`Compiling ${names.join(", ")}…`));
}

function printResult({ entries, written, removed }: BuildResult, milliseconds: number): void {
  const { dim, green, yellow } = colorsFor(process.stdout);
  printWarnings(warningsOf(entries));
  for (const file of written)
    console.log(`${green("wrote")}   ${relativePath(".", file)} ${dim(kilobytes(fs.statSync(file).size))}`);
  for (const file of removed) console.log(`${yellow("removed")} ${relativePath(".", file)}`);
  const count = entries.length === 1 ? "1 entry" : `${entries.length} entries`;
  const outcome = written.length + removed.length === 0 ? "; the output is up to date" : "";
  console.log(`Built ${count} in ${(milliseconds / 1000).toFixed(2)} s${outcome}.`);
}
