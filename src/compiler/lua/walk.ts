import type * as lua from "typescript-to-lua";

/** Visits a node and all that it holds, parents first. */
export function walk(node: lua.Node | readonly lua.Node[], visit: (node: lua.Node) => void): void {
  if ("kind" in node) visit(node);
  for (const child of Object.values(node) as unknown[]) {
    if (typeof child === "object" && child !== null) walk(child as lua.Node, visit);
  }
}
