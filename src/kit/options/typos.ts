import { isNearMiss } from "../errors/near-names";
import type { FilterRun } from "../filter/deferred";
import { warn } from "../host/log";
import { sortedKeys } from "../lua/keys";
import { flatKeysUnder, isMap } from "./section";

/** Typos are reported when the whole filter has run: only then is it known which keys belong to its other parts. */
export function declareOptions(run: FilterRun, meta: pandoc.Meta, namespace: string, shapes: object): void {
  const declared = run.declaredOptions;
  declared[namespace] = [...(declared[namespace] ?? []), ...sortedKeys(shapes)];
  run.finish ??= () => {
    for (const key of sortedKeys(declared)) warnOfNearMisses(givenNames(meta, key), declared[key]!, key);
  };
}

function givenNames(meta: pandoc.Meta, namespace: string): string[] {
  const section = meta[namespace];
  const names = isMap(section) ? sortedKeys(section) : [];
  for (const rest of flatKeysUnder(meta, namespace)) {
    const [name] = string.match(rest, "^[^.]*");
    if (!names.includes(name)) names.push(name);
  }
  return names;
}

export function warnOfNearMisses(given: string[], declared: string[], path: string): void {
  for (const name of given) {
    if (declared.includes(name)) continue;
    const meant = declared.find((known) => isNearMiss(name, known));
    if (meant !== undefined) warn(`Unknown option ${path}.${name}. Did you mean ${path}.${meant}?`);
  }
}
