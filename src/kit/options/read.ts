import { FilterError } from "../errors/filter-error";
import { convertValue } from "./convert";
import { isMap, isPlain, readShape, type Section } from "./nested";
import { toPlain } from "./plain";
import { isSchema, type OptionShape, type OptionShapes, type ShapeValues, type StandardSchema } from "./shape";

/**
 * Reads declared options from the metadata under `tsfilter:`, or under another key. `-M tsfilter.NAME=VALUE` wins.
 * A wrong value is a `FilterError` that names the key. In a filter, `withOptions` does this and also catches typos.
 *
 * @example
 * const { paper } = readOptions({ paper: { type: "string", default: "a4" } }, doc.meta);
 */
export function readOptions<const Shapes extends OptionShapes | StandardSchema>(
  shapes: Shapes,
  meta: pandoc.Meta,
  namespace = "tsfilter",
): ShapeValues<Shapes> {
  if (isSchema(shapes)) {
    const section = withFlatEntries(sectionOf(meta, namespace), meta, namespace, true);
    return readShape(section, shapes, namespace) as ShapeValues<Shapes>;
  }
  const values: Section = {};
  for (const name of Object.keys(shapes)) {
    values[name] = readOption(meta, namespace, name, (shapes as OptionShapes)[name]);
  }
  return values as ShapeValues<Shapes>;
}

/** The map under `namespace:`. */
function sectionOf(meta: pandoc.Meta, namespace: string): Section {
  const section: unknown = meta[namespace];
  if (section === undefined) return {};
  if (pandoc.utils.type(section) === "table") return section as Section;
  if (toPlain(section, false) === "") return {};
  throw new FilterError(`The metadata key ${namespace} must hold a map of options, each on an indented line.`);
}

function readOption(meta: pandoc.Meta, namespace: string, name: string, shape: OptionShape): unknown {
  const path = `${namespace}.${name}`;
  const kind = isSchema(shape) ? "schema" : shape.type;
  // Pandoc does not split the key of a -M option at its dots.
  const flat: unknown = meta[path];
  // An empty -M is a value, where an empty key of YAML is none.
  if (flat === "" && !isSchema(shape) && isPlain(shape)) return convertValue("", shape, `The option ${path}`);
  // A repeated -M makes a list; for a single value, the last one wins.
  const isRepeated = pandoc.utils.type(flat) === "List" && kind !== "list" && kind !== "any" && kind !== "schema";
  const raw = isRepeated ? (flat as unknown[]).at(-1) : (flat ?? sectionOf(meta, namespace)[name]);
  const holdsKeys = kind === "any" || kind === "object" || kind === "map" || kind === "schema";
  return readShape(holdsKeys ? withFlatEntries(raw, meta, path, kind !== "any") : raw, shape, path);
}

/** Lets `-M tsfilter.margins.top=1cm` set one entry of a map, and with `isDeep` an entry of an entry. */
function withFlatEntries(value: unknown, meta: pandoc.Meta, path: string, isDeep: boolean): unknown {
  let result = value;
  for (const key of Object.keys(meta)) {
    if (!key.startsWith(`${path}.`)) continue;
    const rest = string.sub(key, string.len(path) + 2);
    result = withEntry(result, isDeep ? rest.split(".") : [rest], meta[key]);
  }
  return result;
}

function withEntry(holder: unknown, steps: string[], entry: unknown): unknown {
  if (steps.length === 0) return entry;
  const copy: Section = isMap(holder) ? { ...holder } : {};
  copy[steps[0]] = withEntry(copy[steps[0]], steps.slice(1), entry);
  return copy;
}
