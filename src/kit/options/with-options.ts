import { defer, type FilterRun } from "../filter/deferred";
import type { Checked, FilterLike } from "../filter/define";
import { warnOfNearMisses } from "./nested";
import { readOptions } from "./read";
import { isSchema, type OptionShapes, type ShapeValues, type StandardSchema } from "./shape";

/**
 * Makes a filter from its options, which are read before any handler runs. They live in the metadata under
 * `tsfilter:`, or under the key `namespace`. A wrong value is an error that names the key, and a key that looks like a
 * misspelt option is a warning. As with `perDocument`, the local variables of `create` last for one document.
 *
 * @example
 * export default withOptions({ shift: { type: "integer", min: 0, default: 1 } }, ({ shift }) => ({
 *   Header: (h) => pandoc.Header(h.level + shift, h.content, h.attr),
 * }));
 */
export function withOptions<const Shapes extends OptionShapes | StandardSchema, F extends FilterLike>(
  shapes: Shapes,
  create: (options: ShapeValues<Shapes>, doc: pandoc.Pandoc) => Checked<F>,
  namespace = "tsfilter",
): pandoc.Filter {
  return defer((doc, run) => {
    if (!isSchema(shapes)) declareOptions(run, doc.meta, namespace, Object.keys(shapes));
    return create(readOptions(shapes, doc.meta, namespace), doc);
  });
}

/** Typos are reported when the whole filter has run: only then is it known which keys belong to its other parts. */
function declareOptions(run: FilterRun, meta: pandoc.Meta, namespace: string, names: string[]): void {
  const declared = (run.declaredOptions ??= {});
  declared[namespace] = [...(declared[namespace] ?? []), ...names];
  run.finish ??= () => {
    for (const key of Object.keys(declared)) warnOfNearMisses(givenNames(meta, key), declared[key] ?? [], key);
  };
}

function givenNames(meta: pandoc.Meta, namespace: string): string[] {
  const section: unknown = meta[namespace];
  const names = pandoc.utils.type(section) === "table" ? Object.keys(section as object) : [];
  const prefix = `${namespace}.`;
  for (const key of Object.keys(meta)) {
    const name = key.startsWith(prefix) ? string.match(key, "^[^.]*", string.len(prefix) + 1)[0] : undefined;
    if (name !== undefined && !names.includes(name)) names.push(name);
  }
  return names;
}
