import { bindingKey, helperScope } from "../lua/references.js";
import { plainLines, Printer, quote } from "../lua/printer.js";
import { arrange } from "./arrange.js";
import { epilogue, hostCheck } from "./epilogue.js";
import { checkLimits } from "./limits.js";
import { OptionalMembers } from "./members.js";
import { nameBindings, type Section } from "./naming.js";
import { declareAhead, printMain } from "./print-main.js";
import { printSection, type Printing } from "./print-section.js";
import { forQuartoOnly } from "./quarto-only.js";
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
  /** What only plain pandoc needs is left out. */
  isQuartoOnly: boolean;
  /** It may ask the kit's classes for members that it does not name. */
  searchesKit: boolean;
}

const libraryTitle = "-- The rest is tsfilter's library, as far as the code above needs it.";

export interface Linked {
  lua: string;
  /** What the bytes of the file are spent on. */
  parts(): Part[];
}

/** Joins what an output needs into one Lua file: the filter's own code in a function, then the library, then packages. */
export function link(output: Output, sources: Sources): Linked {
  const { roots, packages, displayName } = output;
  const launcherKey = bindingKey(helperScope, roots.length > 1 ? "launchShared" : "launch");
  const selection = new Selection(
    output.isQuartoOnly ? forQuartoOnly(sources) : sources,
    new OptionalMembers(output.searchesKit),
  );
  selection.selectToFixedPoint(() => selectRoots(roots, launcherKey, selection, packages));
  const arrangement = arrange(roots, selection);
  const { library, own, entries } = arrangement;
  const printing = createPrinting([library, own, ...entries], selection, displayName);
  const { nameOf } = printing;
  for (const { units } of [own, ...entries]) checkLimits(units, nameOf);
  const main = printMain(roots, arrangement, printing);
  const ahead = declareAhead(roots, arrangement, printing);
  const hasStack = selection.holds(locateKey);
  const [launcher, explain] = [nameOf(launcherKey), nameOf(hasStack ? locateKey : withPositionKey)];
  const printed = printSection(library, 0, printing, ahead.keys);
  const shared = packages?.compact(printed, [...main, ...plainLines(launcher, explain)], ahead.names) ?? printed;
  const opening = plainLines(
    ...output.header,
    "",
    ...hostCheck(output.isQuartoOnly),
    ...(packages?.opening ?? []),
    ...ahead.lines,
  );
  const table = sourceLineTable([...opening, ...main], hasStack ? output : { displayName });
  const launch = `${launcher}(_main, ${table}, ${explain})`;
  const closing = packages?.close(launch) ?? { lines: [], launch };
  const lines = [...opening, ...main, ...plainLines(libraryTitle), ...shared, ...plainLines("", ...closing.lines)];
  const lua = [...lines.map(({ text }) => text), ...epilogue(closing.launch, output.globals), ""].join("\n");
  const parts = (): Part[] => {
    const ofPackages = packages?.partsOf(bytesOf(plainLines(...closing.lines)), displayName) ?? [];
    const used = [...ofPackages, ...libraryParts(selection, shared, displayName)].toSorted((a, b) => b.bytes - a.bytes);
    const known = [{ name: "the filter's own code", bytes: bytesOf(main) }, ...used];
    const rest = Buffer.byteLength(lua) - known.reduce((sum, { bytes }) => sum + bytes, 0);
    return [...known, { name: "starting up, and the table of lines for errors", bytes: rest }];
  };
  return { lua, parts };
}

/** The file of an entry whose code is in the file that it shares with others. */
export function linkLoader(header: string[], sharedFile: string, name: string, sources: Sources): string {
  const loaderKey = bindingKey(helperScope, "launchFromShared");
  const selection = new Selection(sources);
  selection.add(selection.definitionOf(loaderKey));
  const { library } = arrange([], selection);
  const printing = createPrinting([library], selection, String);
  const call = `return ${printing.nameOf(loaderKey)}(${quote(sharedFile)}, ${quote(name)})`;
  return [...header, "", ...printSection(library, 0, printing).map(({ text }) => text), "", call, ""].join("\n");
}

function createPrinting(sections: Section[], selection: Selection, displayName: Printing["displayName"]): Printing {
  const names = nameBindings(sections, selection, "filter");
  const nameOf = (key: string): string => names.get(selection.resolve(key)) ?? key;
  const isMethod = selection.methodTest();
  const printer = new Printer({
    nameOf,
    invokerFor: (call) => (isMethod(calledMember(call)) ? nameOf(invokeKey) : undefined),
  });
  return { selection, printer, nameOf, displayName };
}
