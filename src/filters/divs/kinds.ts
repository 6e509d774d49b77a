import { didYouMean, FilterError } from "tsfilter";

const KINDS = ["div", "span", "code", "section"] as const;

/** What `tsfilter.remove-from` can list. */
export type Kind = (typeof KINDS)[number];

export function kindsAmong(names: readonly string[]): Kind[] {
  return names.map((name) => {
    const kind = KINDS.find((known) => known === name);
    if (kind !== undefined) return kind;
    throw new FilterError(
      `The option tsfilter.remove-from takes ${KINDS.join(", ")}, not "${name}".${didYouMean(name, KINDS)}`,
    );
  });
}
