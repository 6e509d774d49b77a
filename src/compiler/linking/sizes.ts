import type { PrintedLine } from "../lua/printer.js";
import { isReference, parseKey } from "../lua/references.js";
import { walk } from "../lua/walk.js";
import type { SectionLine } from "./print-section.js";
import type { Selection } from "./select.js";
import { isOwn, type Unit } from "./unit.js";

/** Something of the library's, with all that it needs and no larger part has brought in. */
export interface Part {
  name: string;
  bytes: number;
  /** The file and line of the filter's own code that uses it first. */
  usedAt?: string;
}

/** For the parts whose names would tell an author little. */
const descriptions = new Map([
  ["matcher", "a regular expression"],
  ["regexp", "a regular expression"],
  ["startPackages", "the runtime of packages"],
]);

export function bytesOf(lines: PrintedLine[]): number {
  return lines.reduce((sum, { text }) => sum + Buffer.byteLength(text) + 1, 0);
}

/** The parts of the library that the filter's own code uses. */
export function libraryParts(
  selection: Selection,
  library: SectionLine[],
  displayName: (fileName: string) => string,
): Part[] {
  const uses = directUses(selection, displayName);
  const sizes = new Map<Unit | undefined, number>();
  for (const line of library) sizes.set(line.unit, (sizes.get(line.unit) ?? 0) + bytesOf([line]));
  const counted = new Set<Unit>();
  const uncounted = (root: Unit): Unit[] => {
    const reached = new Set(counted.has(root) ? [] : [root]);
    for (const unit of reached)
      for (const next of selection.dependenciesOf(unit)) if (!counted.has(next)) reached.add(next);
    return [...reached];
  };
  const weigh = (root: Unit): number => uncounted(root).reduce((sum, unit) => sum + (sizes.get(unit) ?? 0), 0);
  const weights = new Map([...uses.keys()].map((unit) => [unit, weigh(unit)]));
  const parts = [...uses]
    .toSorted(([a], [b]) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0))
    .map(([root, usedAt]) => {
      const bytes = weigh(root);
      for (const unit of uncounted(root)) counted.add(unit);
      const { name } = parseKey(root.defines[0] ?? "");
      return { name: descriptions.get(name) ?? name, bytes, usedAt };
    });
  return parts.filter(({ bytes }) => bytes > 0);
}

function directUses(selection: Selection, displayName: (fileName: string) => string): Map<Unit, string> {
  const uses = new Map<Unit, string>();
  for (const unit of [...selection.units].filter(isOwn)) {
    let line = 0;
    walk(unit.statements, (node) => {
      line = node.line ?? line;
      const used =
        isReference(node) && unit.references.includes(node.text) ? selection.definitionOf(node.text) : undefined;
      if (used && !isOwn(used) && !uses.has(used)) uses.set(used, `${displayName(unit.file as string)}:${line + 1}`);
    });
  }
  return uses;
}
