import { sortedKeys } from "../lua/keys";
import { convertValue } from "../options/convert";
import type { OptionSpec, OptionSpecs, OptionValue, OptionValues } from "../options/spec";
import { attrOf, type HasAttr } from "./attr";

/**
 * Tells whether an element has a class.
 *
 * @example
 * if (hasClass(div, "draft")) return [];
 */
export function hasClass(element: HasAttr, name: string): boolean {
  return classesOf(element).includes(name);
}

/**
 * Returns the first of an element's classes that is among `names`, typed as one of them.
 *
 * @example
 * const level = readClass(div, ["beginner", "expert"]) ?? "beginner";
 */
export function readClass<Name extends string>(element: HasAttr, names: readonly Name[]): Name | undefined {
  return classesOf(element).find((name) => names.includes(name as Name)) as Name | undefined;
}

function classesOf(element: HasAttr): readonly string[] {
  // Most elements have a shortcut, which spares pandoc from building the whole Attr.
  return (element as { classes?: string[] }).classes ?? attrOf(element).classes;
}

/**
 * Reads one attribute as a typed value. A wrong value is a `FilterError` that names the attribute.
 *
 * @example
 * const columns = readAttribute(div, "columns", { type: "integer", min: 1, default: 2 });
 */
export function readAttribute<const Spec extends OptionSpec>(
  element: HasAttr,
  key: string,
  spec: Spec,
): OptionValue<Spec> {
  const text: string | undefined = attrOf(element).attributes[key];
  return convertValue(text, spec, `The attribute ${key}`);
}

/**
 * Reads several attributes as typed values.
 *
 * @example
 * const { width, open } = readAttributes(div, { width: { type: "number" }, open: { type: "boolean", default: false } });
 */
export function readAttributes<const Specs extends OptionSpecs>(element: HasAttr, specs: Specs): OptionValues<Specs> {
  const values: Record<string, unknown> = {};
  for (const key of sortedKeys(specs)) values[key] = readAttribute(element, key, specs[key]);
  return values as OptionValues<Specs>;
}
