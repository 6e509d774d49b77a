import { sortedKeys } from "../lua/keys";
import { tagObject } from "../lua/runtime";
import { convertValue } from "./convert";
import { toPlain } from "./plain";
import { flatKeysUnder, sectionOf, withEntry, type Section } from "./section";
import type { OptionSpec } from "./spec";

/** Declarations of which none is nested, formatted text or a schema. */
export type FlatSpecs = Readonly<Record<string, OptionSpec & { readonly of?: undefined }>>;

export type OptionReader<Shape> = (meta: pandoc.Meta, namespace: string, name: string, shape: Shape) => unknown;

export function readEach<Shape>(
  shapes: Readonly<Record<string, Shape>>,
  meta: pandoc.Meta,
  namespace: string,
  read: OptionReader<Shape>,
): Section {
  const values: Section = tagObject({});
  for (const name of sortedKeys(shapes)) values[name] = read(meta, namespace, name, shapes[name]);
  return values;
}

export function readFlatOption(meta: pandoc.Meta, namespace: string, name: string, spec: OptionSpec): unknown {
  const path = `${namespace}.${name}`;
  // An empty -M is a value, where an empty key of YAML is none.
  if (meta[path] === "") return convertValue("", spec, `The option ${path}`);
  let raw = givenValue(meta, namespace, name, spec.type === "list" || spec.type === "any");
  // Lets `-M tsfilter.margins.top=1cm` set one entry of a map.
  for (const key of spec.type === "any" ? flatKeysUnder(meta, path) : [])
    raw = withEntry(raw, key, meta[`${path}.${key}`]);
  return readPlain(raw, spec, path);
}

/** A repeated -M makes a list; for a single value, the last one wins. */
export function givenValue(meta: pandoc.Meta, namespace: string, name: string, takesList: boolean): unknown {
  const flat = meta[`${namespace}.${name}`] as unknown[] | undefined;
  if (flat === undefined) return sectionOf(meta, namespace)[name];
  return !takesList && pandoc.utils.type(flat) === "List" ? flat[flat.length - 1] : flat;
}

export function readPlain(raw: unknown, spec: OptionSpec, path: string, isRequired?: boolean): unknown {
  // YAML's null, as in a key with nothing after it, arrives as "".
  if (raw === undefined || (raw === "" && spec.type !== "string")) {
    return convertValue(undefined, spec, `The option ${path}`, isRequired);
  }
  return convertValue(toPlain(raw, spec.type === "path" || spec.type === "list"), spec, `The option ${path}`);
}
