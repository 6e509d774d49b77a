import { bindingKey, helperScope } from "../lua/references.js";
import { quote, Printer, type PrintedLine } from "../lua/printer.js";
import { arrange } from "./arrange.js";
import { epilogue } from "./epilogue.js";
import { checkLimits } from "./limits.js";
import { nameBindings, type Section } from "./naming.js";
import { printSection, type SectionLine } from "./print-section.js";
import { invokeKey, locateKey, selectRoots, withPositionKey, type Packages, type Root } from "./roots.js";
import { Selection, type Sources } from "./select.js";
import { bytesOf, libraryParts, type Part } from "./sizes.js";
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

export interface Linked {
  lua: string;
  /** What the bytes of the file are spent on. */
  parts(): Part[];
}

/** Joins what an output needs into one Lua file: the library first, then the filter's own code in a function. */
export function link(output: Output, sources: Sources): Linked {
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
  const printed = print(library, 0);
  const shared = packages?.compact(printed, [...main, ...launchers]) ?? printed;
  const lines = [...plain(...output.header, ""), ...shared, ...main];
  const table = sourceLineTable(lines, hasStack ? output : { displayName: output.displayName });
  const launch = `${nameOf(launcherKey)}(_main, ${table}, ${explain})`;
  const lua = [...lines.map(({ text }) => text), ...epilogue(launch, output.globals), ""].join("\n");
  const parts = (): Part[] => {
    // Beside packages the library is made compact as a whole, so its units have no size of their own.
    const used = packages
      ? [{ name: "packages and the library", bytes: bytesOf(shared) }]
      : libraryParts(selection, printed, output.displayName);
    const known = [{ name: "the filter's own code", bytes: bytesOf(main) }, ...used];
    return [
      ...known,
      {
        name: "starting up, and the table of lines for errors",
        bytes: Buffer.byteLength(lua) - known.reduce((sum, { bytes }) => sum + bytes, 0),
      },
    ];
  };
  return { lua, parts };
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
  print: (section: Section, depth: number) => SectionLine[];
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
