import { defer } from "../filter/deferred";
import type { Checked, FilterLike } from "../filter/define";
import type { FlatSpecs } from "./flat";
import { readFlatOptions, readOptions } from "./read";
import type { Section } from "./section";
import { isSchema, type OptionShapes, type ShapeValues, type StandardSchema } from "./shape";
import { declareOptions } from "./typos";

/**
 * Makes a filter from its options, which are read before any handler runs. They live in the metadata under
 * `tsfilter:`, or under the key `namespace`. A wrong value is an error that names the key, and a key that looks like a
 * misspelt option is a warning. As with `perDocument`, the local variables of `create` last for one document.
 *
 * @example
 * export default withOptions({ shift: { type: "integer", min: 0, default: 1 } }, ({ shift }) => ({
 *   Header: (h) => pandoc.Header(h.level + shift, h.content, h.attr),
 * }));
 * @variant withFlatOptions
 */
export function withOptions<const Shapes extends OptionShapes | StandardSchema, F extends FilterLike>(
  shapes: Shapes,
  create: (options: ShapeValues<Shapes>, doc: pandoc.Pandoc) => Checked<F>,
  namespace = "tsfilter",
): pandoc.Filter {
  return defer((doc, run) => {
    if (!isSchema(shapes)) declareOptions(run, doc.meta, namespace, shapes);
    return create(readOptions(shapes, doc.meta, namespace), doc);
  });
}

export function withFlatOptions(
  specs: FlatSpecs,
  create: (options: Section, doc: pandoc.Pandoc) => FilterLike,
  namespace = "tsfilter",
): pandoc.Filter {
  return defer((doc, run) => {
    declareOptions(run, doc.meta, namespace, specs);
    return create(readFlatOptions(specs, doc.meta, namespace), doc);
  });
}
