import { FilterError } from "../errors/filter-error";
import { convertValue } from "./convert";
import { toPlain } from "./plain";
import type { OptionSpec, OptionSpecs, OptionValues, PlainValue } from "./spec";

type Section = Record<string, unknown>;

/**
 * Reads declared options from the metadata under `tsfilter:`, or under another key. `-M tsfilter.NAME=VALUE` wins.
 * A wrong value is a `FilterError` that names the key. In a filter, `withOptions` does this and also catches typos.
 *
 * @example
 * const { paper } = readOptions({ paper: { type: "string", default: "a4" } }, doc.meta);
 */
export function readOptions<const Specs extends OptionSpecs>(
  specs: Specs,
  meta: pandoc.Meta,
  namespace = "tsfilter",
): OptionValues<Specs> {
  const values: Record<string, unknown> = {};
  for (const name of Object.keys(specs)) {
    const spec: OptionSpec = specs[name];
    values[name] = convertValue(givenValue(meta, namespace, name, spec), spec, `The option ${namespace}.${name}`);
  }
  return values as OptionValues<Specs>;
}

/** The map under `namespace:`. */
export function sectionOf(meta: pandoc.Meta, namespace: string): Section {
  const section: unknown = meta[namespace];
  if (section === undefined) return {};
  if (pandoc.utils.type(section) === "table") return section as Section;
  if (toPlain(section, false) === "") return {};
  throw new FilterError(`The metadata key ${namespace} must hold a map of options, each on an indented line.`);
}

function givenValue(meta: pandoc.Meta, namespace: string, name: string, spec: OptionSpec): PlainValue | undefined {
  // Pandoc does not split the key of a -M option at its dots.
  const flat: unknown = meta[`${namespace}.${name}`];
  const raw = flat ?? sectionOf(meta, namespace)[name];
  // YAML's null, as in a key with nothing after it, arrives as "".
  const isUnset = raw === undefined || (flat === undefined && raw === "" && spec.type !== "string");
  const value = isUnset ? undefined : toPlain(raw, spec.type === "path" || spec.type === "list");
  if (spec.type === "any") return withFlatEntries(value, meta, `${namespace}.${name}.`);
  // A repeated -M makes a list; for a single value, the last one wins.
  const isRepeated = flat !== undefined && spec.type !== "list" && pandoc.utils.type(flat) === "List";
  return isRepeated ? (value as PlainValue[]).pop() : value;
}

/** Lets `-M tsfilter.margins.top=1cm` set one entry of a map. */
function withFlatEntries(value: PlainValue | undefined, meta: pandoc.Meta, prefix: string): PlainValue | undefined {
  let result = value;
  for (const [key, entry] of pairs(meta as Section)) {
    if (!key.startsWith(prefix)) continue;
    if (typeof result !== "object" || rawlen(result) > 0) result = {};
    (result as Section)[string.sub(key, string.len(prefix) + 1)] = toPlain(entry, false);
  }
  return result;
}
