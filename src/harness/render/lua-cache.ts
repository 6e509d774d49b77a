import fs from "node:fs";
import type { CompiledEntry, Compiler } from "../../compiler/index.js";
import type { LuaFile } from "../../compiler/outputs.js";
import { overlappingEntries, withSharedModules } from "../../extension/shared-modules.js";
import { printWarnings } from "../../support/user-error.js";
import type { LineCoverage } from "../coverage/lines.js";
import { storedEntry } from "./stored-entry.js";

export interface LuaCache {
  /** Compiles an entry as `tsfilter build` would, unless none of its sources has changed since it last did. */
  compile(file: string): Promise<CompiledEntry>;
  /** The Lua of an extension's entries, as the build packages it. */
  share(root: string, entries: CompiledEntry[]): Promise<LuaFile[]>;
}

/** With `coverage`, the Lua records the lines that it runs. */
export function createLuaCache(coverage?: LineCoverage): LuaCache {
  let loading: ReturnType<typeof loadCompiler> | undefined;
  const shared = new Map<string, { entries: CompiledEntry[]; lua: LuaFile[] }>();
  const printed = new Set<string>();
  const known = new Map<string, { entry: CompiledEntry; stamp: string }>();
  return {
    async compile(file) {
      const stored = coverage ? undefined : storedEntry(file);
      const found = stored?.read();
      if (found) return found;
      const { compile } = await (loading ??= loadCompiler(coverage !== undefined));
      const earlier = known.get(file);
      if (earlier && earlier.stamp === stampOf(earlier.entry)) return earlier.entry;
      const entry = compile(file);
      coverage?.addEntry(entry);
      printWarnings(entry.warnings.filter((warning) => !printed.has(warning)));
      for (const warning of entry.warnings) printed.add(warning);
      // A warning names its file from the working folder, so it is found anew on each run.
      if (entry.warnings.length === 0) stored?.write(entry);
      known.set(file, { entry, stamp: stampOf(entry) });
      return entry;
    },
    async share(root, entries) {
      if (overlappingEntries(root, entries).length === 0) return entries;
      const { compiler } = await (loading ??= loadCompiler(coverage !== undefined));
      const earlier = shared.get(root);
      if (
        earlier?.entries.length === entries.length &&
        entries.every((entry, index) => entry === earlier.entries[index])
      )
        return earlier.lua;
      const lua = withSharedModules(root, entries, compiler);
      shared.set(root, { entries, lua });
      return lua;
    },
  };
}

/** Loading TypeScript takes longer than most renders, so it waits until a `.ts` file turns up. */
async function loadCompiler(
  coverage: boolean,
): Promise<{ compiler: Compiler; compile: (file: string) => CompiledEntry }> {
  const { createCompiler } = await import("../../compiler/index.js");
  const { compileFiles } = await import("../../extension/build-files.js");
  const compiler = createCompiler({ coverage });
  return { compiler, compile: (file) => compileFiles([file], { compiler })[0] as CompiledEntry };
}

function stampOf({ file, sources }: CompiledEntry): string {
  const stats = [file, ...sources].map((source) => fs.statSync(source, { throwIfNoEntry: false }));
  return stats.map((stat) => `${stat?.mtimeMs}:${stat?.size}`).join();
}
