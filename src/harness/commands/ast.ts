import { excerpt } from "../compare/difference.js";
import { withDocument, type ReadOptions } from "../document/read.js";
import { ancestorsOfChanges, compareTrees, lineText } from "../document/tree-changes.js";
import { treeOf } from "../document/tree.js";

export interface AstOptions extends ReadOptions {
  filters: readonly string[];
  to: string;
  full: boolean;
}

/** The document's tree or, with filters, what they change in it: no lines if that is nothing. */
export function describeAst(file: string, options: AstOptions): Promise<string[]> {
  return withDocument(file, options, async ({ read }) => {
    const before = treeOf(await read());
    if (options.filters.length === 0) return before.map(lineText);
    const lines = compareTrees(before, treeOf(await read(options.filters, options.to)));
    if (options.full) return lines.map(({ mark, text }) => `${mark} ${text}`);
    return lines.every(({ mark }) => mark === " ") ? [] : excerpt(lines, ancestorsOfChanges(lines), 2);
  });
}
