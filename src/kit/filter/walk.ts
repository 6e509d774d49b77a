import { quartoAst } from "../ast/custom-nodes";
import { protect } from "../errors/protect";
import { rethrow } from "../lua/runtime";
import { handlersOf, type Handler } from "./handlers";

export type Root = pandoc.Pandoc | pandoc.Blocks | pandoc.Inlines;

/** Runs one pass the way the host would. The first error is held back, and thrown when the walk is over. */
export function walk<T extends Root | pandoc.Block | pandoc.Inline>(root: T, filter: pandoc.Filter): T {
  let failure: unknown;
  const guard =
    (handler: Handler): Handler =>
    (node, scaffold) => {
      if (failure !== undefined) return $multi(undefined, false);
      const [succeeded, result, descend] = protect(handler, node, scaffold);
      if (succeeded) return $multi(result, descend);
      failure = result;
      return $multi(undefined, false);
    };
  // With a lone Pandoc or Meta key, Quarto would call that handler on any root.
  const guarded: Record<string, unknown> = { traverse: filter.traverse ?? "typewise" };
  for (const [name, handler] of pairs(handlersOf(filter))) {
    if (type(handler) === "function") guarded[name] = guard(handler);
  }
  const hostWalk = quartoAst()?.walk;
  const result = hostWalk === undefined ? (root as pandoc.Pandoc).walk(guarded) : hostWalk(root, guarded);
  if (failure !== undefined) rethrow(failure);
  return result as T;
}
