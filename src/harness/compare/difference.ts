import { diffArrays } from "diff";
import { normalize } from "./normalize.js";

export interface Marked {
  readonly mark: " " | "-" | "+";
  readonly text: string;
}

/** A diff of two outputs in their normal forms; undefined if they mean the same. */
export function describeDifference(expected: string, actual: string, format: string): string | undefined {
  const [before, after] = [normalize(expected, format), normalize(actual, format)];
  if (before === after) return undefined;
  const linesOf = (text: string): string[] => (text === "" ? [] : text.split("\n"));
  return ["- expected", "+ actual", "", ...excerpt(markChanges(linesOf(before), linesOf(after)))].join("\n");
}

export function markChanges(before: string[], after: string[]): Marked[] {
  const marked = (mark: Marked["mark"], lines: string[]): Marked[] => lines.map((text) => ({ mark, text }));
  const parts: Marked[][] = [];
  // The search takes quadratic time on texts with many changes, so long ones are compared a window at a time.
  const size = 1000;
  for (let [left, right] = [0, 0]; left < before.length || right < after.length;) {
    const changes = diffArrays(before.slice(left, left + size), after.slice(right, right + size));
    const isLast = left + size >= before.length && right + size >= after.length;
    // Changes after a window's last common line may come only from where the window was cut.
    const certain = isLast ? 0 : changes.findLastIndex(({ added, removed }) => !added && !removed) + 1;
    for (const { added, removed, value } of certain === 0 ? changes : changes.slice(0, certain)) {
      parts.push(marked(added ? "+" : removed ? "-" : " ", value));
      if (!added) left += value.length;
      if (!removed) right += value.length;
    }
  }
  return parts.flat();
}

/** The changed lines, a few around each and those in `wanted`. A gap shows as `⋮`. */
export function excerpt(lines: readonly Marked[], wanted: ReadonlySet<number> = new Set(), context = 3): string[] {
  const isShown = lines.map(
    (_, index) =>
      wanted.has(index) ||
      lines.slice(Math.max(0, index - context), index + context + 1).some(({ mark }) => mark !== " "),
  );
  return lines.flatMap(({ mark, text }, index) => {
    if (isShown[index]) return `${mark} ${text}`;
    return index === 0 || isShown[index - 1] ? "  ⋮" : [];
  });
}
