import type { Section } from "./naming.js";
import { orderSection, valuesByDependency } from "./order.js";
import type { Root } from "./roots.js";
import type { Selection } from "./select.js";
import { isOwn } from "./unit.js";

export interface Arrangement {
  library: Section;
  /** The code of a lone entry, or the modules that several import. */
  own: Section;
  /** Where there are several entries, what each has to itself. It runs when that entry is loaded. */
  entries: Section[];
}

/** Holds the library's bindings for which no local is left. */
export const libraryTable = "_lib";

/** An entry's function can reach 255 locals around it, of which the library has 160. */
const mostSharedLocals = 80;

/** Puts each selected unit in its section, in an order that Lua can run. */
export function arrange(roots: Root[], selection: Selection): Arrangement {
  const units = new Set([...selection.units].filter((unit) => !isOwn(unit)));
  const library = {
    units: orderSection(units, [[...valuesByDependency(units, selection), ...units]], selection),
    overflow: libraryTable,
  };
  const sectionOf = (files: string[], overflow: string): Section => {
    const members = new Set([...selection.units].filter((unit) => isOwn(unit) && files.includes(unit.file as string)));
    const used = new Set([...members].map((unit) => unit.file));
    const byFile = files
      .filter((file) => used.has(file))
      .map((file) => selection.unitsOf(file).filter((unit) => members.has(unit)));
    return { units: orderSection(members, byFile, selection), overflow };
  };
  const all = [
    ...new Set([...roots.flatMap(({ files }) => files), ...[...selection.units].flatMap(({ file }) => file ?? [])]),
  ];
  if (roots.length < 2) return { library, own: sectionOf(all, "_module"), entries: [] };
  const isShared = (file: string): boolean => roots.filter(({ files }) => files.includes(file)).length !== 1;
  return {
    library,
    own: { ...sectionOf(all.filter(isShared), "_module"), mostLocals: mostSharedLocals },
    entries: roots.map(({ files }) =>
      sectionOf(
        files.filter((file) => !isShared(file)),
        "_entry",
      ),
    ),
  };
}
