import { parseYaml as parsePlain } from "tsfilter";

/** Dates are text. A null is undefined, and is left out of lists. */
export type Yaml = string | number | boolean | undefined | Yaml[] | Map<string, Yaml>;

/** `firstLine` is the text's line in `source`. */
export function parseYaml(text: string, source: string, firstLine = 1): Yaml {
  return fromPlain(parsePlain(withPlainSpaces(text), { name: source, firstLine, mapAsMap: true }));
}

/** Text that was pasted from a web page has no-break spaces, which YAML does not take for spaces. */
export function withPlainSpaces(text: string): string {
  if (!text.includes("\u00a0")) return text;
  return text.replace(/^[ \u00a0-]*(?:[^:\n"']*:[ \u00a0]*)?|[ \u00a0]+$/gm, (syntax) =>
    syntax.replaceAll("\u00a0", " "),
  );
}

function fromPlain(value: unknown): Yaml {
  if (Array.isArray(value)) return value.map((item) => fromPlain(item)).filter((item) => item !== undefined);
  if (!(value instanceof Map)) return value as Yaml;
  return new Map([...value].map(([key, item]) => [textsOf(fromPlain(key)).join(), fromPlain(item)]));
}

/** A value as a list of texts, whether it was written as one or as several. */
export function textsOf(value: Yaml): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => textsOf(item));
  return value === undefined || value instanceof Map ? [] : [String(value)];
}

export function fieldOf(value: Yaml, key: string): Yaml {
  return value instanceof Map ? value.get(key) : undefined;
}

/** The same, with the values of maps too. */
export function textsWithin(value: Yaml): string[] {
  if (value instanceof Map) return [...value.values()].flatMap(textsWithin);
  return Array.isArray(value) ? value.flatMap(textsWithin) : textsOf(value);
}
