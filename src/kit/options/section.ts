import { FilterError } from "../errors/filter-error";
import { sortedKeys } from "../lua/keys";
import { toPlain } from "./plain";

export type Section = Record<string, unknown>;

export function isMap(value: unknown): value is Section {
  return pandoc.utils.type(value) === "table" && rawlen(value as object) === 0;
}

/** The map under `namespace:`. */
export function sectionOf(meta: pandoc.Meta, namespace: string): Section {
  const section: unknown = meta[namespace] ?? "";
  if (pandoc.utils.type(section) === "table") return section as Section;
  if (toPlain(section, false) === "") return {};
  throw new FilterError(`The metadata key ${namespace} must hold a map of options, each on an indented line.`);
}

/** What follows `path.` in the keys that start with it. Pandoc does not split the key of a -M option at its dots. */
export function flatKeysUnder(meta: pandoc.Meta, path: string): string[] {
  const rests: string[] = [];
  for (const key of sortedKeys(meta)) if (key.startsWith(`${path}.`)) rests.push(string.sub(key, string.len(path) + 2));
  return rests;
}

/** A copy of a map, or else a new one, with one more entry. */
export function withEntry(holder: unknown, key: string, entry: unknown): Section {
  const copy: Section = {};
  for (const [name, value] of pairs(isMap(holder) ? holder : {})) copy[name] = value;
  copy[key] = entry;
  return copy;
}
