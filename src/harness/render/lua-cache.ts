import fs from "node:fs";
import path from "node:path";
import type { CompiledEntry, createCompiler } from "../../compiler/index.js";
import { findProjectRoot } from "./project.js";

export interface LuaCache {
  /** Compiles an entry, unless none of its sources has changed since it last did. */
  compile(file: string): Promise<CompiledEntry>;
}

export function createLuaCache(): LuaCache {
  let compiler: Promise<ReturnType<typeof createCompiler>> | undefined;
  const known = new Map<string, { entry: CompiledEntry; stamp: string }>();
  return {
    async compile(file) {
      const loaded = await (compiler ??= import("../../compiler/index.js").then((api) => api.createCompiler()));
      const earlier = known.get(file);
      if (earlier && earlier.stamp === stampOf(earlier.entry)) return earlier.entry;
      const folder = path.dirname(file);
      const [entry] = loaded.compile([file], { root: findProjectRoot(folder) ?? folder }) as [CompiledEntry];
      known.set(file, { entry, stamp: stampOf(entry) });
      return entry;
    },
  };
}

function stampOf({ file, sources }: CompiledEntry): string {
  const stats = [file, ...sources].map((source) => fs.statSync(source, { throwIfNoEntry: false }));
  return stats.map((stat) => `${stat?.mtimeMs}:${stat?.size}`).join();
}
