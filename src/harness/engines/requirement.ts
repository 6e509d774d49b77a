import { UserError } from "../../support/user-error.js";
import { compareToVersion, type Engine, type EngineKind } from "./engine.js";

/** A choice of engines, written `quarto`, `pandoc >= 3` or `native >=3.1 <3.6`. */
export interface Requirement {
  readonly text: string;
  readonly kinds: readonly EngineKind[];
  readonly bounds: readonly { readonly orderings: readonly number[]; readonly version: string }[];
}

const kindsByName = new Map<string, EngineKind[]>([
  ["pandoc", ["native", "embedded"]],
  ["native", ["native"]],
  ["embedded", ["embedded"]],
  ["quarto", ["quarto"]],
]);

const orderingsByOperator: Record<string, number[]> = { "<": [-1], "<=": [-1, 0], "=": [0], ">=": [0, 1], ">": [1] };

export function parseRequirement(text: string): Requirement {
  const [, name = "", rest = ""] = /^([a-z]*)(.*)$/s.exec(text.trim().toLowerCase()) ?? [];
  const kinds = kindsByName.get(name);
  const bound = /(<=|>=|<|>|=)?\s*(\d+(?:\.\d+)*)/g;
  if (kinds === undefined || rest.replace(bound, "").trim() !== "") {
    const names = [...kindsByName.keys()].join(", ");
    throw new UserError(`"${text}" names no engine: use one of ${names}, perhaps with a version ("pandoc >= 3.1")`);
  }
  const bounds = [...rest.matchAll(bound)].map(([, operator = "=", version = ""]) => ({
    orderings: orderingsByOperator[operator] ?? [],
    version,
  }));
  return { text: text.trim(), kinds, bounds };
}

/** Each item may itself be a comma-separated list. */
export function parseRequirements(texts: string | readonly string[]): Requirement[] {
  const items = [texts].flat().flatMap((text) => text.split(","));
  return items.filter((item) => item.trim() !== "").map(parseRequirement);
}

export function satisfies(engine: Engine, { kinds, bounds }: Requirement): boolean {
  return (
    kinds.includes(engine.kind) &&
    bounds.every(({ orderings, version }) => orderings.includes(compareToVersion(engine.version, version)))
  );
}
