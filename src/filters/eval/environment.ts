import { FilterError, isQuarto } from "tsfilter";
import { luaText, withLuaGlobals } from "./lua";

type Names = Readonly<Record<string, unknown>>;

/** Further globals for expressions, or a function that makes them once for each document. */
export type EvalEnvironment = Names | ((doc: pandoc.Pandoc) => Names);

/** The globals of one document's expressions. What they assign stays here, out of reach of other filters. */
export function createEnvironment(doc: pandoc.Pandoc, extension: EvalEnvironment = {}): object {
  const names: Record<string, unknown> = { pandoc, meta: doc.meta };
  if (isQuarto()) Object.assign(names, { quarto, error: raise });
  Object.assign(names, typeof extension === "function" ? extension(doc) : extension);
  return withLuaGlobals(names);
}

/** Quarto's own `error` only logs. */
function raise(problem: unknown): never {
  throw new FilterError(luaText(problem));
}
