import { carryHeaderIncludes } from "../host/header-includes";
import { rethrow } from "../lua/runtime";
import type { FilterLike } from "./define";
import { sequence } from "./sequence";
import { walk, type Root } from "./walk";

/** What the parts of one filter share while it runs on one document. */
export interface FilterRun {
  /** The metadata for a root that is not a document. */
  meta?: pandoc.Meta;
  /** The options that the parts have declared so far, by the key that they live under. */
  declaredOptions: Record<string, string[] | undefined>;
  /** Called when every part has run or one has failed. */
  finish?: () => void;
}

export type FilterFactory = (doc: pandoc.Pandoc, run: FilterRun) => FilterLike;

/** A filter whose handlers are made once the document is known. The host sees a single Pandoc handler. */
export function defer(factory: FilterFactory): pandoc.Filter {
  const filter: pandoc.Filter = { Pandoc: (doc) => runFilter(filter, doc) };
  // In the metatable, because Quarto takes every key of a filter for a handler.
  return setmetatable(filter, { factory } as LuaMetatable<pandoc.Filter>);
}

export function factoryOf(filter: pandoc.Filter): FilterFactory | undefined {
  return (getmetatable(filter) as { factory?: FilterFactory } | undefined)?.factory;
}

export function runFilter<T extends Root>(filter: FilterLike, root: T, meta?: pandoc.Meta): T {
  const run: FilterRun = { meta, declaredOptions: {} };
  const [succeeded, result] = pcall(runPasses, filter, root, run);
  if (run.finish !== undefined) run.finish();
  return succeeded ? (result as T) : rethrow(result);
}

export function runPasses<T extends Root>(filter: FilterLike, root: T, run: FilterRun): T {
  let result = root;
  for (const pass of sequence(filter)) {
    const factory = factoryOf(pass);
    result = factory === undefined ? walk(result, pass) : runDeferred(factory, result, run);
  }
  return result;
}

function runDeferred<T extends Root>(factory: FilterFactory, root: T, run: FilterRun): T {
  if (pandoc.utils.type(root) !== "Pandoc") {
    const standIn = pandoc.Pandoc([]);
    if (run.meta !== undefined) standIn.meta = run.meta;
    return runPasses(factory(standIn, run), root, run);
  }
  const doc = root as pandoc.Pandoc;
  const meta = doc.meta;
  const result = runPasses(factory(doc, run), doc, run);
  carryHeaderIncludes(meta, result);
  return result as T;
}
