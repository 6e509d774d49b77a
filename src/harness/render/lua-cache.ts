import fs from "node:fs";
import type { CompiledEntry } from "../../compiler/index.js";
import type { LuaFile } from "../../compiler/outputs.js";
import { createLazyCompiler } from "../../extension/lazy-compiler.js";
import { withSharedModules } from "../../extension/shared-modules.js";
import { printWarnings } from "../../support/user-error.js";
import type { LineCoverage } from "../coverage/lines.js";
import { storedEntry } from "./stored-entry.js";

export interface LuaCache {
  /** Compiles an entry as `tsfilter build --host any` would, unless none of its sources has changed since it last did. */
  compile(file: string): Promise<CompiledEntry>;
  /** The Lua of an extension's entries, as the build packages it. */
  share(root: string, entries: CompiledEntry[]): Promise<LuaFile[]>;
}

/** With `coverage`, the Lua records the lines that it runs. */
export function createLuaCache(coverage?: LineCoverage): LuaCache {
  const withCompiler = createLazyCompiler({ coverage: coverage !== undefined });
  const shared = new Map<string, { entries: CompiledEntry[]; lua: LuaFile[] }>();
  const printed = new Set<string>();
  const known = new Map<string, { entry: CompiledEntry; stamp: string }>();
  return {
    async compile(file) {
      const stored = coverage ? undefined : storedEntry(file);
      const found = stored?.read();
      if (found) return found;
      const { compileFiles } = await import("../../extension/build-files.js");
      return withCompiler((compiler) => {
        const earlier = known.get(file);
        if (earlier && earlier.stamp === stampOf(earlier.entry)) return earlier.entry;
        const entry = compileFiles(compiler, [file], { host: "any" })[0] as CompiledEntry;
        coverage?.addEntry(entry);
        printWarnings(entry.warnings.filter((warning) => !printed.has(warning)));
        for (const warning of entry.warnings) printed.add(warning);
        // A warning names its file from the working folder, so it is found anew on each run.
        if (entry.warnings.length === 0) stored?.write(entry);
        known.set(file, { entry, stamp: stampOf(entry) });
        return entry;
      });
    },
    share(root, entries) {
      return withCompiler((compiler) => {
        const earlier = shared.get(root);
        if (
          earlier?.entries.length === entries.length &&
          entries.every((entry, index) => entry === earlier.entries[index])
        )
          return earlier.lua;
        const lua = withSharedModules(root, entries, compiler);
        shared.set(root, { entries, lua });
        return lua;
      });
    },
  };
}

function stampOf({ file, sources }: CompiledEntry): string {
  const stats = [file, ...sources].map((source) => fs.statSync(source, { throwIfNoEntry: false }));
  return stats.map((stat) => `${stat?.mtimeMs}:${stat?.size}`).join();
}
