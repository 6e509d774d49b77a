import type { Scanner } from "./scanner";

/** A mapping that is being read. */
export interface Entries {
  values: Map<unknown, unknown>;
  /** The keys that `<<` brought, which the mapping's own may replace. */
  merged: Set<unknown>;
}

export function createEntries(): Entries {
  return { values: new Map(), merged: new Set() };
}

/** `at` is where the entry starts. */
export function addEntry(scanner: Scanner, entries: Entries, key: unknown, value: unknown, at: number): void {
  if (key === "<<" && string.sub(scanner.text, at, at) === "<") return merge(scanner, entries, value, at);
  const isCollection = typeof key === "object" && key !== null;
  if (isCollection && !scanner.mapAsMap) scanner.fail("a key must be text; put one that has brackets in quotes", at);
  const name = scanner.mapAsMap ? key : String((key ?? "") as string | number | boolean);
  if (entries.values.has(name) && !entries.merged.delete(name)) {
    scanner.fail(`the key "${tostring(name ?? "")}" is there twice`, at);
  }
  entries.values.set(name, value);
}

function merge(scanner: Scanner, { values, merged }: Entries, sources: unknown, at: number): void {
  for (const source of Array.isArray(sources) ? (sources as unknown[]) : [sources]) {
    if (typeof source !== "object" || source === null || Array.isArray(source)) {
      scanner.fail("<< takes a mapping, or a list of them", at);
    }
    const pairs: [unknown, unknown][] = source instanceof Map ? [...source] : Object.entries(source as object);
    for (const [key, value] of pairs) {
      if (values.has(key)) continue;
      values.set(key, value);
      merged.add(key);
    }
  }
}

export function finishEntries({ mapAsMap }: Scanner, { values }: Entries): unknown {
  // By this type, a missing value is recorded as null and not as undefined.
  return mapAsMap ? values : Object.fromEntries(values as Map<string, string | null>);
}
