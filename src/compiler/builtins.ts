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

export function readRuntimeIndex(): RuntimeIndex {
  const files = globSync("**/*.ts", { cwd: installedPath("src", "runtime"), absolute: true }).sort();
  const index: RuntimeIndex = { files, exports: new Map(), builtins: new Map(), conditions: new Map() };
  for (const file of files) {
    for (const [, comment = "", name = ""] of fs.readFileSync(file, "utf8").matchAll(exportPattern)) {
      index.exports.set(name, file);
      const condition = /@onlyWith (\w+)/.exec(comment)?.[1];
      if (condition !== undefined) index.conditions.set(name, condition);
      for (const [, tag = ""] of comment.matchAll(/@builtin ((?:new |instanceof )?[^\s*]+)/g))
        index.builtins.set(tag, name);
    }
  }
  return index;
}
