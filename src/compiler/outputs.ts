import path from "node:path";
import type { Host } from "../support/host.js";
import { realPath } from "../support/inputs.js";
import { formatDiagnostics } from "./compile-error.js";
import { countLines, isMeasured } from "./coverage.js";
import { dialectOf } from "./dialect.js";
import { findEntryWarnings } from "./entries/entry-warnings.js";
import { formatGlobals } from "./entries/format-globals.js";
import { generatedNotice } from "./entries/generated-notice.js";
import { createHeader, type PackageInfo } from "./entries/header.js";
import { filesBehind } from "./imports/files-behind.js";
import { luaFileOf } from "./imports/lua-files.js";
import { link, linkLoader, type Linked } from "./linking/link.js";
import type { Sources } from "./linking/select.js";
import type { Part } from "./linking/sizes.js";
import type { Loader } from "./loader.js";
import { maySearchKit } from "./lowering/classes/optional-members.js";
import { defaultExportKey, evaluationOrder } from "./lowering/module.js";
import { packagesOf, type EntryPackages } from "./packages/entry.js";
import { entriesThatShare } from "./entries/shared-modules.js";
import { sourceNames } from "./entries/source-names.js";
import type ts from "./typescript.js";
import { unitRunnerKey } from "./entries/unit-tests.js";

export interface LuaFile {
  /** The file's stem. For an entry it is its source's, or its folder's name for an index.ts. */
  name: string;
  lua: string;
}

export interface CompiledEntry extends LuaFile {
  file: string;
  /** The entry and every source file that it imports. */
  sources: string[];
  /** What builds but is likely to be a mistake, each with its place and a code frame. */
  warnings: string[];
  /** From a compiler with `coverage`: for each of the author's files, the lines that record when they run. */
  lines?: Record<string, number[]>;
  /** From a compiler with `analyze`: what the bytes of the Lua are spent on. */
  parts?: Part[];
}

/** One call of the compiler, once its program stands. */
export interface Build {
  program: ts.Program;
  entries: ts.SourceFile[];
  root: string | undefined;
  info: PackageInfo;
  host: Host;
  coverage: boolean;
  analyze: boolean;
  loaderOf(entries: ts.SourceFile[]): Loader;
  linkable(loader: Loader): Sources;
}

/** No entry can have this name, since a source that starts with "_" is none. */
const sharedName = "_tsfilter-shared";

export function entryOutput(name: string, loader: Loader, build: Build): CompiledEntry {
  const { whole, load, sources } = loader;
  const [entry] = whole.entries as [ts.SourceFile];
  const { lua, parts, lines, packages } = linked([name], createHeader(name, entry, build.info), loader, build);
  const warnings = formatDiagnostics([
    ...whole.files.flatMap((file) => load(file.fileName).warnings),
    ...(whole.files.includes(entry) ? findEntryWarnings(entry, build.program.getTypeChecker()) : []),
    ...(packages?.warnings ?? []),
  ]);
  const files = new Set([...sources.flatMap(filesBehind), ...(packages?.files ?? [])]);
  return {
    name,
    warnings,
    ...(build.coverage && { lines }),
    ...(build.analyze && { parts: parts() }),
    file: path.normalize(entry.fileName),
    lua,
    sources: [...files].map((file) => path.normalize(file)),
  };
}

/** `names` and `isLarge` describe the build's entries. */
export function sharedOutputs(names: string[], isLarge: boolean[], build: Build): LuaFile[] {
  const stateful = entriesThatShare(build.entries, build.program.getTypeChecker());
  const entries = build.entries.filter((entry, index) => isLarge[index] || stateful.includes(entry));
  if (entries.length < 2) return [];
  const sharing = entries.map((entry) => names[build.entries.indexOf(entry)] as string);
  const loader = build.loaderOf(entries);
  const headers = sharing.map((name, index) => createHeader(name, entries[index] as ts.SourceFile, build.info));
  const header = [
    `--- The code of ${sharing.map((name) => `${name}.lua`).join(", ")}, which load this file.`,
    ...new Set(headers.flat().filter((line) => /^--- @(license|copyright|version) /.test(line))),
    generatedNotice,
  ];
  const loaders = sharing.map((name, index) => ({
    name,
    lua: linkLoader(headers[index] as string[], `${sharedName}.lua`, name, build.linkable(loader)),
  }));
  return [...loaders, { name: sharedName, lua: linked(sharing, header, loader, build).lua }];
}

interface LinkedOutput extends Linked {
  lines: Record<string, number[]>;
  packages: EntryPackages | undefined;
}

function linked(names: string[], header: string[], loader: Loader, build: Build): LinkedOutput {
  const { whole, load } = loader;
  const checker = build.program.getTypeChecker();
  const [first] = whole.entries as [ts.SourceFile];
  const context = { whole, checker, dialect: dialectOf(first.fileName) };
  const packages = packagesOf(first, context);
  const measured = build.coverage ? whole.files.map(({ fileName }) => fileName).filter(isMeasured) : [];
  const lines = Object.fromEntries(measured.map((file) => [file, countLines(load(file), file)]));
  const roots = whole.entries.map((entry, index) => {
    const imported = evaluationOrder(entry, checker);
    const result = unitRunnerKey(imported) ?? defaultExportKey(entry, checker);
    return { name: names[index] as string, files: imported.map(({ fileName }) => fileName), result };
  });
  const base = build.root === undefined ? path.dirname(first.fileName) : realPath(build.root);
  const globals = formatGlobals(first, checker);
  const output = {
    roots,
    globals,
    // Readers, writers and scripts are pandoc's to run.
    isQuartoOnly: build.host === "quarto" && globals.length === 0 && roots.every(({ result }) => result !== undefined),
    header: [...header, ...(packages?.notices ?? [])],
    packages,
    searchesKit: packages !== undefined || whole.files.some(luaFileOf) || maySearchKit(context),
    ...sourceNames(whole.files, base),
  };
  return { ...link(output, build.linkable(loader)), lines, packages };
}
