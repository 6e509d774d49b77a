import { bindingKey, helperScope } from "../lua/references.js";
import { quote, Printer, type PrintedLine } from "../lua/printer.js";
import { arrange } from "./arrange.js";
import { epilogue } from "./epilogue.js";
import { checkLimits } from "./limits.js";
import { nameBindings, type Section } from "./naming.js";
import { printSection } from "./print-section.js";
import { invokeKey, locateKey, selectRoots, withPositionKey, type Packages, type Root } from "./roots.js";
import { Selection, type Sources } from "./select.js";
import { sourceLineTable, type SourceNames } from "./source-lines.js";
import { calledMember } from "./unit.js";

export interface Output extends SourceNames {
  /** One entry, or several that share modules. */
  roots: Root[];
  /** The members of the default export that become globals, in a reader or a writer. */
  globals: string[];
  header: string[];
  packages?: Packages;
}

/** Joins what an output needs into one Lua file: the library first, then the filter's own code in a function. */
export function link(output: Output, sources: Sources): string {
  const { roots, packages } = output;
  const launcherKey = bindingKey(helperScope, roots.length > 1 ? "launchShared" : "launch");
  const selection = new Selection(sources);
  selection.selectToFixedPoint(() => selectRoots(roots, launcherKey, selection, packages));
  const { library, own, entries } = arrange(roots, selection);
  const { nameOf, print } = createPrinter([library, own, ...entries], selection);
  for (const { units } of [own, ...entries]) checkLimits(units, nameOf);
  const returning = (root: Root | undefined, indent: string): PrintedLine[] =>
    root?.result === undefined ? [] : plain(`${indent}return ${nameOf(root.result)}`);
  const printEntry = (root: Root, index: number): PrintedLine[] => [
    ...plain("", `  _entries[${quote(root.name)}] = function()`),
    ...print(entries[index] as Section, 2),
    ...returning(root, "    "),
    ...plain("  end"),
  ];
  const main = [
    ...plain("", "local function _main()"),
    ...print(own, 1),
    ...(roots.length > 1
      ? [...plain("", "  local _entries = {}"), ...roots.flatMap(printEntry), ...plain("  return _entries")]
      : returning(roots[0], "  ")),
    ...plain("end", ""),
  ];
  const hasStack = selection.holds(locateKey);
  const explain = nameOf(hasStack ? locateKey : withPositionKey);
  const launchers = plain(nameOf(launcherKey), explain);
  const shared = packages?.compact(print(library, 0), [...main, ...launchers]) ?? print(library, 0);
  const lines = [...plain(...output.header, ""), ...shared, ...main];
  const table = sourceLineTable(lines, hasStack ? output : { displayName: output.displayName });
  const launch = `${nameOf(launcherKey)}(_main, ${table}, ${explain})`;
  return [...lines.map(({ text }) => text), ...epilogue(launch, output.globals), ""].join("\n");
}

/** The file of an entry whose code is in the file that it shares with others. */
export function linkLoader(header: string[], sharedFile: string, name: string, sources: Sources): string {
  const loaderKey = bindingKey(helperScope, "launchFromShared");
  const selection = new Selection(sources);
  selection.add(selection.definitionOf(loaderKey));
  const { library } = arrange([], selection);
  const { nameOf, print } = createPrinter([library], selection);
  const call = `return ${nameOf(loaderKey)}(${quote(sharedFile)}, ${quote(name)})`;
  return [...header, "", ...print(library, 0).map(({ text }) => text), "", call, ""].join("\n");
}

interface SectionPrinter {
  nameOf: (key: string) => string;
  print: (section: Section, depth: number) => PrintedLine[];
}

function createPrinter(sections: Section[], selection: Selection): SectionPrinter {
  const names = nameBindings(sections, selection, "filter");
  const nameOf = (key: string): string => names.get(selection.resolve(key)) ?? key;
  const isMethod = selection.methodTest();
  const printer = new Printer({
    nameOf,
    invokerFor: (call) => (isMethod(calledMember(call)) ? nameOf(invokeKey) : undefined),
  });
  return { nameOf, print: (section, depth) => printSection(section, depth, selection, printer, nameOf) };
}

function plain(...texts: string[]): PrintedLine[] {
  return texts.map((text) => ({ text }));
}
