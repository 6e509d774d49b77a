import { plainLines, quote, type PrintedLine } from "../lua/printer.js";
import { fill } from "../lua/wrap.js";
import type { Arrangement } from "./arrange.js";
import type { Section } from "./naming.js";
import { printSection, type Printing } from "./print-section.js";
import { invokeKey, type Root } from "./roots.js";

/** The filter's own code. It is a function, so that it can stand above the library and run after it. */
export function printMain(roots: Root[], { own, entries }: Arrangement, printing: Printing): PrintedLine[] {
  const returning = (root: Root | undefined, indent: string): PrintedLine[] =>
    root?.result === undefined ? [] : plainLines(`${indent}return ${printing.nameOf(root.result)}`);
  const printEntry = (root: Root, index: number): PrintedLine[] => [
    ...plainLines("", `  _entries[${quote(root.name)}] = function()`),
    ...printSection(entries[index] as Section, 2, printing),
    ...returning(root, "    "),
    ...plainLines("  end"),
  ];
  return [
    ...plainLines("local function _main()"),
    ...printSection(own, 1, printing),
    ...(roots.length > 1
      ? [...plainLines("", "  local _entries = {}"), ...roots.flatMap(printEntry), ...plainLines("  return _entries")]
      : returning(roots[0], "  ")),
    ...plainLines("end", ""),
  ];
}

export interface Declarations {
  /** The keys of the bindings, and the name of the library's table. */
  keys: Set<string>;
  names: string[];
  lines: string[];
}

/** Declares what the filter's own code uses of the library, since Lua sees only the locals above a function. */
export function declareAhead(roots: Root[], { library, own, entries }: Arrangement, printing: Printing): Declarations {
  const { selection, nameOf } = printing;
  const units = [own, ...entries].flatMap((section) => section.units);
  const references = [
    ...units.flatMap((unit) => unit.references),
    ...roots.flatMap(({ result }) => result ?? []),
    ...(selection.needsInvoker(units) ? [invokeKey] : []),
  ];
  const used = new Set(references.map((key) => selection.resolve(key)));
  const defined = library.units.flatMap((unit) => unit.defines);
  const keys = defined.filter((key) => used.has(key) && !nameOf(key).includes("."));
  const names = keys.map(nameOf).sort();
  const lines = fill(names, "local ");
  if (defined.some((key) => nameOf(key).includes("."))) lines.push(`local ${library.overflow} = {}`);
  return {
    keys: new Set([...keys, library.overflow]),
    names,
    lines: lines.length === 0 ? [] : ["-- The library, which follows, defines these.", ...lines, ""],
  };
}
