import { installedPath } from "../support/installation.js";
import { originOf, type Origin } from "./origin.js";

/** What the compiler does for a file. The lower a layer lies, the less of JavaScript it asks for and pays for. */
export interface Dialect {
  /** Operators are Lua's own: integers wrap, `%` floors and `>>` is logical. */
  luaOperators: boolean;
  /** Keys, array stores and `for…of` are Lua's own, and an object is a bare table. */
  luaTables: boolean;
  /** Nothing is missing or narrowed wrongly unless its type says so. */
  trustsTypes: boolean;
  /** No array holds undefined, so its methods are the small ones of runtime/array/dense.ts. */
  denseArrays: boolean;
  /** It may have `@builtin` tags and spell hidden keys, such as "#empty". */
  definesBuiltins: boolean;

  /** Errors name its lines, and it stands in the output's own section, below the library. */
  reportsLines: boolean;

  /** Values are traced through the whole program, so that a wrong type gives no wrong result. */
  tracesValues: boolean;
  /** A builtin's argument, or an operand, is converted as JavaScript does it. */
  convertsValues: boolean;
  /** A key exists even while it holds undefined, and an array may hold undefined. */
  keepsEmptyKeys: boolean;
  /** A member is also looked for on the standard prototypes, and on values that are no objects. */
  searchesPrototypes: boolean;
  /** Fields, private members, methods and functions behave as JavaScript's in every corner. */
  exactClasses: boolean;
  /** What fails in Node fails here: a frozen object, a missing receiver, a variable that is read too early. */
  checksAtRunTime: boolean;
  /** A construct that would give another result than in Node is a compile error. */
  refusesDifferences: boolean;
  /** Top-level code runs even if nothing refers to it, and an iterator is closed when a loop leaves it. */
  keepsEffects: boolean;
  /** Recursion through `try` and accessors is not bound by Lua's 200 nested calls from C. */
  recursesDeeply: boolean;
}

const library: Dialect = {
  luaOperators: false,
  luaTables: false,
  trustsTypes: false,
  denseArrays: false,
  definesBuiltins: false,
  reportsLines: false,
  tracesValues: false,
  convertsValues: false,
  keepsEmptyKeys: false,
  searchesPrototypes: false,
  exactClasses: false,
  checksAtRunTime: false,
  refusesDifferences: false,
  keepsEffects: false,
  recursesDeeply: false,
};

const dialects: Record<Origin, Dialect> = {
  runtime: { ...library, luaOperators: true, luaTables: true, trustsTypes: true, definesBuiltins: true },
  kit: library,
  shipped: { ...library, reportsLines: true },
  author: {
    ...library,
    reportsLines: true,
    tracesValues: true,
    convertsValues: true,
    keepsEmptyKeys: true,
    searchesPrototypes: true,
    exactClasses: true,
    checksAtRunTime: true,
    refusesDifferences: true,
    keepsEffects: true,
    recursesDeeply: true,
  },
};

/** The folders of the kit that nearly every output links. They do without JavaScript's corners, to stay small. */
const coreFolders = ["errors", "files", "filter", "host", "lua", "options", "shortcodes"].map((name) =>
  installedPath("src", "kit", name),
);
const kitCore: Dialect = { ...library, luaOperators: true, luaTables: true, trustsTypes: true, denseArrays: true };

export function dialectOf(fileName: string): Dialect {
  return coreFolders.includes(fileName.slice(0, fileName.lastIndexOf("/"))) ? kitCore : dialects[originOf(fileName)];
}
