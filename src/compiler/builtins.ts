import fs from "node:fs";
import { globSync } from "tinyglobby";
import { installedPath } from "../support/installation.js";

/** What src/runtime offers, read from its text so that no TypeScript program is needed to know it. */
export interface RuntimeIndex {
  files: string[];
  /** The file of each export. */
  exports: Map<string, string>;
  /** The export behind each `@builtin` tag. */
  builtins: Map<string, string>;
  /** For a function with an `@onlyWith` tag, the export that an output must hold for it to matter. */
  conditions: Map<string, string>;
}

const exportPattern = /(?:\/\*\*((?:[^*]|\*(?!\/))*)\*\/\s*)?^export (?:function\*?|const|let|class) (\w+)/gm;

/** The one file of the kit that the compiler calls into, as it does into the runtime. */
export const filterErrorFile = installedPath("src", "kit", "errors", "filter-error.ts");

export function runtimeFiles(patterns: string[]): string[] {
  return globSync(patterns, { cwd: installedPath("src", "runtime"), absolute: true }).sort();
}

/** The name and the doc comment of each export of a file. */
export function exportsOf(file: string): { name: string; comment: string }[] {
  const matches = [...fs.readFileSync(file, "utf8").matchAll(exportPattern)];
  return matches.map(([, comment = "", name = ""]) => ({ name, comment }));
}

/** The runtime of package code, in javascript/, has an index of its own: packages/library.ts. */
export function readRuntimeIndex(): RuntimeIndex {
  const files = runtimeFiles(["**/*.ts", "!javascript/**"]);
  const index: RuntimeIndex = { files, exports: new Map(), builtins: new Map(), conditions: new Map() };
  for (const file of [...files, filterErrorFile]) {
    for (const { name, comment } of exportsOf(file)) {
      index.exports.set(name, file);
      const condition = /@onlyWith (\w+)/.exec(comment)?.[1];
      if (condition !== undefined) index.conditions.set(name, condition);
      for (const [, tag = ""] of comment.matchAll(/@builtin ((?:new |instanceof )?[^\s*]+)/g))
        index.builtins.set(tag, name);
    }
  }
  return index;
}
