import type * as lua from "typescript-to-lua";

/** What to put in the place of a node, and of a list of statements, once their parts have been rewritten. */
export interface Rewriter {
  node?(node: lua.Node): lua.Node;
  block?(statements: lua.Statement[]): lua.Statement[];
}

/** A copy of some statements, rewritten from the inside out. Units are shared between outputs, so none is changed. */
export function rewrite(statements: lua.Statement[], rewriter: Rewriter): lua.Statement[] {
  const copy = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    const node: Record<string, unknown> = { ...value };
    for (const key in node) node[key] = key === "statements" ? block(node[key] as lua.Statement[]) : copy(node[key]);
    return rewriter.node?.(node as unknown as lua.Node) ?? node;
  };
  const block = (original: lua.Statement[]): lua.Statement[] => {
    const copied = original.map(copy) as lua.Statement[];
    return rewriter.block?.(copied) ?? copied;
  };
  return block(statements);
}
