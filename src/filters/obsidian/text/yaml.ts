import { parseYaml as parsePlain } from "tsfilter";

/** Numbers and dates are text. A null is undefined, and is left out of lists. */
export type Yaml = string | boolean | undefined | Yaml[] | Map<string, Yaml>;

/** `firstLine` is the text's line in `source`. */
export function parseYaml(text: string, source: string, firstLine = 1): Yaml {
  return fromPlain(parsePlain(text, { name: source, firstLine, mapAsMap: true }));
}

function fromPlain(value: unknown): Yaml {
  if (Array.isArray(value)) return value.map((item) => fromPlain(item)).filter((item) => item !== undefined);
  if (value instanceof Map)
    return new Map([...value].map(([key, item]) => [textsOf(fromPlain(key)).join(), fromPlain(item)]));
  return typeof value === "number" ? String(value) : (value as Yaml);
}

/** A value as a list of texts, whether it was written as one or as several. */
export function textsOf(value: Yaml): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => textsOf(item));
  return value === undefined || value instanceof Map ? [] : [String(value)];
}
