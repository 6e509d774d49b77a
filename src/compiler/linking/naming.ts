import * as lua from "typescript-to-lua";
import { luaName } from "../lua/names.js";
import { parseKey } from "../lua/references.js";
import { walk } from "../lua/walk.js";
import type { Selection } from "./select.js";
import type { Unit } from "./unit.js";

/** Lua allows 200 locals in a function; the rest are left for the statements' own. */
const localsPerSection = 160;

export interface Section {
  units: Unit[];
  /** The table that holds the bindings for which no local is left. */
  overflow: string;
  mostLocals?: number;
}

/** The Lua text of each binding: a name that nothing hides, or a field of its section's overflow table. */
export function nameBindings(sections: Section[], selection: Selection, defaultName: string): Map<string, string> {
  const users = new Map<string, Unit[]>();
  const taken = new Set<string>();
  for (const unit of selection.units) {
    for (const key of [...unit.defines, ...unit.references].map((reference) => selection.resolve(reference))) {
      users.set(key, users.get(key) ?? []);
      users.get(key)?.push(unit);
    }
    for (const name of globalsOf(unit)) taken.add(name);
  }
  const names = new Map<string, string>();
  // The author's own code comes last, and has the first choice of names.
  for (const { units, overflow, mostLocals = localsPerSection } of sections.toReversed()) {
    const keys = units.flatMap((unit) => unit.defines);
    const useCount = (key: string): number => users.get(key)?.length ?? 0;
    const locals = new Set(keys.toSorted((a, b) => useCount(b) - useCount(a)).slice(0, mostLocals));
    for (const key of keys) {
      const { name } = parseKey(key);
      const wanted = luaName(name === "default" ? defaultName : name);
      const isFree = (candidate: string): boolean =>
        !taken.has(candidate) && !users.get(key)?.some((unit) => unit.names.includes(candidate));
      let chosen = wanted;
      for (let suffix = 2; !isFree(chosen); suffix++) chosen = `${wanted}_${suffix}`;
      taken.add(chosen);
      names.set(key, locals.has(key) ? chosen : `${overflow}.${chosen}`);
    }
  }
  return names;
}

/** Names that a unit may read as globals. Locals carry the symbol that they were declared with. */
function globalsOf(unit: Unit): string[] {
  const found: string[] = [];
  walk(unit.statements, (node) => {
    if (lua.isIdentifier(node) && node.symbolId === undefined) found.push(node.text);
  });
  return found.filter((name) => unit.names.includes(name));
}
