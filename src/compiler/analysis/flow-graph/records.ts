import type ts from "../../typescript.js";
import { absent, metaValue } from "../flags.js";
import { Kind } from "../kinds.js";
import { AbstractObject, type Field } from "./abstract-object.js";
import type { Cell } from "./cell.js";

/** One property of a literal. */
export interface Entry {
  /** The keys that it can have. A spread has any. */
  names?: string[];
  /** Gives a field its part, and calls `earlier` if the properties before it count too. */
  fill: (name: string, field: Field, earlier: (mayLack: boolean) => void) => void;
}

export function objectOf(all: Entry[], node?: ts.Node): AbstractObject {
  const define = (name: string, field: Field): void => {
    const entries = all.filter(({ names }) => names?.includes(name) ?? true);
    const visited = new Set<string>();
    const visit = (count: number, mayLack: boolean): void => {
      if (visited.has(`${count} ${mayLack}`)) return;
      visited.add(`${count} ${mayLack}`);
      if (count > 0) entries[count - 1]?.fill(name, field, (lacks) => visit(count - 1, mayLack && lacks));
      else if (mayLack && !(name in Object.prototype)) field.value.add(absent);
    };
    visit(entries.length, true);
  };
  return new AbstractObject(Kind.Object, { define, node });
}

export function spreadEntry(sources: Cell): Entry {
  const fill: Entry["fill"] = (name, { value }, earlier) => {
    value.provokedBy(sources, metaValue, metaValue);
    sources.onKinds((kinds, illTyped) => (kinds | illTyped) & Kind.Primitive && earlier(true));
    sources.onObject((source) => {
      const copied = source.field(name).value;
      value.take(copied, absent, 0);
      // The types know whether a foreign object has the key.
      if (source.traits.source) earlier(false);
      else copied.onKinds((kinds) => kinds & absent && earlier(true));
    });
  };
  return { fill };
}

/** The rest of an object pattern. */
export function copyOf(sources: Cell): AbstractObject {
  const copy = objectOf([spreadEntry(sources)]);
  copy.listMembersOf(sources);
  return copy;
}

export function objectWith(name: string, value: Cell): AbstractObject {
  return objectOf([{ fill: (wanted, field, earlier) => (wanted === name ? field.value.take(value) : earlier(false)) }]);
}
