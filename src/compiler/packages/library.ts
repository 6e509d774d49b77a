import * as lua from "typescript-to-lua";
import { exportsOf, runtimeFiles } from "../builtins.js";
import { bindingKey } from "../lua/references.js";
import fs from "node:fs";

/** What one `@js` tag declares. */
export interface Declaration {
  exportName: string;
  /** Such as "Array.prototype.map", without what the other fields hold. */
  path: string;
  /** The path of the object that it is a member of: "globalThis" for a global, and none for a "%" name. */
  owner?: string;
  /** A name, or "Symbol.iterator" and its like. */
  key: string;
  role: "function" | "new" | "get" | "set" | "object" | "value";
  length: number;
  /** The name of the function, from its first tag. */
  name: string;
  parent?: string;
  /** What the bundle's text must match, in place of spelling the key. */
  when?: RegExp;
}

/** What src/runtime/javascript offers, read from its text. */
export interface Library {
  /** The file of each export. */
  exports: Map<string, string>;
  declarations: Declaration[];
  /** Exports that replace a function of the typed runtime's. */
  wrappers: { exportName: string; wrapped: string }[];
  /** Functions to run at the start, if the pattern matches a file that the author's code links, or one of its needs. */
  extensions: { exportName: string; file: RegExp }[];
}

/** The function that starts an entry's packages. The linker makes it. */
export const bundleScope = "packages";
export const bundleKey = bindingKey(bundleScope, "startPackages");

const tagPattern = /@js (?:(new|get|set) )?([%\w.$]+)(?:\[(Symbol\.\w+)\])?(?:\/(\d+))?/g;

function declarationsOf(exportName: string, comment: string, source: string): Declaration[] {
  const initializer = new RegExp(`^export const ${exportName}\\b[^=]*= (.*)`, "m");
  const when = /@when \/(.*?[^\\])\/(\w*)(?=\s|$)/.exec(comment);
  let firstName: string | undefined;
  return [...comment.matchAll(tagPattern)].map(([, prefix, dotted = "", symbol, length = "0"]) => {
    const dot = dotted.lastIndexOf(".");
    const owner =
      symbol !== undefined
        ? dotted
        : dot >= 0
          ? dotted.slice(0, dot)
          : dotted.startsWith("%")
            ? undefined
            : "globalThis";
    const key = symbol ?? dotted.slice(dot + 1).replace("%", "");
    const value = initializer.exec(source)?.[1];
    const role = (prefix ??
      (value === undefined ? "function" : value.startsWith("{}") ? "object" : "value")) as Declaration["role"];
    firstName ??= `${role === "get" || role === "set" ? `${role} ` : ""}${symbol === undefined ? key : `[${symbol}]`}`;
    return {
      exportName,
      path: symbol === undefined ? dotted : `${dotted}[${symbol}]`,
      owner,
      key,
      role,
      length: Number(length),
      name: firstName,
      parent: /@extends ([%\w.]+)/.exec(comment)?.[1],
      when: when
        ? new RegExp(when[1] as string, when[2])
        : symbol !== undefined || comment.includes("@always")
          ? /^/
          : undefined,
    };
  });
}

let known: Library | undefined;

/** It is read when the first entry with a package is built. */
export function readLibrary(): Library {
  if (known !== undefined) return known;
  const library: Library = { exports: new Map(), declarations: [], wrappers: [], extensions: [] };
  for (const file of runtimeFiles(["javascript/**/*.ts"])) {
    const source = fs.readFileSync(file, "utf8");
    for (const { name: exportName, comment } of exportsOf(file)) {
      library.exports.set(exportName, file);
      if (!comment.includes("@")) continue;
      library.declarations.push(...declarationsOf(exportName, comment, source));
      for (const [, wrapped = ""] of comment.matchAll(/@wraps (\w+)/g)) library.wrappers.push({ exportName, wrapped });
      const [, pattern] = /@startsWith \/(.+?)\/\s/.exec(comment) ?? [];
      if (pattern !== undefined) library.extensions.push({ exportName, file: new RegExp(pattern) });
    }
  }
  return (known = library);
}

/** An export of src/runtime/javascript. */
export function libraryReference(exportName: string): lua.Identifier & { text: string } {
  const file = readLibrary().exports.get(exportName);
  if (file === undefined) throw new Error(`The runtime of package code has no export ${exportName}`);
  return lua.createIdentifier(bindingKey(file, exportName));
}
