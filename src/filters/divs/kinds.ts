import { FilterError, isNearMiss } from "tsfilter";

const KINDS = ["div", "span", "code", "section"] as const;

/** What `tsfilter.remove-from` can list. */
export type Kind = (typeof KINDS)[number];

export function kindsAmong(names: readonly string[]): Kind[] {
  return names.map((name) => {
    const kind = KINDS.find((known) => known === name);
    if (kind !== undefined) return kind;
    const meant = KINDS.find((known) => name.startsWith(known) || isNearMiss(name, known));
    const hint = meant === undefined ? "" : ` Did you mean "${meant}"?`;
    throw new FilterError(`The option tsfilter.remove-from takes ${KINDS.join(", ")}, not "${name}".${hint}`);
  });
}
