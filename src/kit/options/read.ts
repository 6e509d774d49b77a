import { givenValue, readEach, readFlatOption, type FlatSpecs } from "./flat";
import { isPlain, readShape } from "./nested";
import { flatKeysUnder, isMap, sectionOf, withEntry, type Section } from "./section";
import { isSchema, type OptionShape, type OptionShapes, type ShapeValues, type StandardSchema } from "./shape";

/**
 * Reads declared options from the metadata under `tsfilter:`, or under another key. `-M tsfilter.NAME=VALUE` wins.
 * A wrong value is a `FilterError` that names the key. In a filter, `withOptions` does this and also catches typos.
 *
 * @example
 * const { paper } = readOptions({ paper: { type: "string", default: "a4" } }, doc.meta);
 * @variant readFlatOptions
 */
export function readOptions<const Shapes extends OptionShapes | StandardSchema>(
  shapes: Shapes,
  meta: pandoc.Meta,
  namespace = "tsfilter",
): ShapeValues<Shapes> {
  const values = isSchema(shapes)
    ? readShape(withFlatEntries(sectionOf(meta, namespace), meta, namespace), shapes, namespace)
    : readEach(shapes as OptionShapes, meta, namespace, readOption);
  return values as ShapeValues<Shapes>;
}

export function readFlatOptions(specs: FlatSpecs, meta: pandoc.Meta, namespace = "tsfilter"): Section {
  return readEach(specs, meta, namespace, readFlatOption);
}

function readOption(meta: pandoc.Meta, namespace: string, name: string, shape: OptionShape): unknown {
  if (!isSchema(shape) && isPlain(shape)) return readFlatOption(meta, namespace, name, shape);
  const path = `${namespace}.${name}`;
  const kind = isSchema(shape) ? "schema" : shape.type;
  const raw = givenValue(meta, namespace, name, kind === "list" || kind === "schema");
  const holdsKeys = kind === "object" || kind === "map" || kind === "schema";
  return readShape(holdsKeys ? withFlatEntries(raw, meta, path) : raw, shape, path);
}

/** Lets `-M tsfilter.page.margins.top=1cm` set an entry of a map, or an entry of an entry. */
function withFlatEntries(value: unknown, meta: pandoc.Meta, path: string): unknown {
  let result = value;
  for (const rest of flatKeysUnder(meta, path)) result = withDeepEntry(result, rest, meta[`${path}.${rest}`]);
  return result;
}

function withDeepEntry(holder: unknown, path: string, entry: unknown): Section {
  const [key, rest] = string.match(path, "^([^.]*)%.(.*)");
  if (key === undefined) return withEntry(holder, path, entry);
  return withEntry(holder, key, withDeepEntry(isMap(holder) ? holder[key] : undefined, rest, entry));
}
