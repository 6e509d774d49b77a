import { markChanges, type Marked } from "../compare/difference.js";
import type { TreeLine } from "./tree.js";

export function lineText({ depth, text }: TreeLine): string {
  return "  ".repeat(depth) + text;
}

export function compareTrees(before: readonly TreeLine[], after: readonly TreeLine[]): Marked[] {
  return markChanges(before.map(lineText), after.map(lineText));
}

/** The indexes of the elements and fields that hold a change, so that each change shows where it is. */
export function ancestorsOfChanges(lines: readonly Marked[]): Set<number> {
  const ancestors = new Set<number>();
  const path: number[] = [];
  lines.forEach(({ mark, text }, index) => {
    path.length = text.search(/\S/) / 2;
    if (mark !== " ") path.forEach((ancestor) => ancestors.add(ancestor));
    path.push(index);
  });
  return ancestors;
}
