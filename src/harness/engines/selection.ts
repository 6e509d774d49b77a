import { isPresent, kindName, type Engine, type MissingEngine } from "./engine.js";
import { parseRequirements, satisfies, type Requirement } from "./requirement.js";

export const everyEngine = ["pandoc", "quarto"];

/**
 * The engines that meet one of the requirements. One of a wanted kind that is absent, or of the wrong version,
 * stays in the list with the reason, so that it shows as skipped.
 */
export function selectEngines(
  engines: readonly (Engine | MissingEngine)[],
  requirements: readonly Requirement[],
): (Engine | MissingEngine)[] {
  return engines.flatMap((engine): (Engine | MissingEngine)[] => {
    const ofItsKind = requirements.filter(({ kinds }) => kinds.includes(engine.kind));
    if (ofItsKind.length === 0) return [];
    if (!isPresent(engine) || ofItsKind.some((requirement) => satisfies(engine, requirement))) return [engine];
    return [
      { kind: engine.kind, name: engine.name, reason: `needs ${ofItsKind.map(({ text }) => text).join(" or ")}` },
    ];
  });
}

/** Leaves out the engines that the user did not ask for. A kind that is left out altogether says so. */
export function narrowEngines(
  engines: readonly (Engine | MissingEngine)[],
  choice: string | readonly string[],
): (Engine | MissingEngine)[] {
  const requirements = parseRequirements(choice);
  if (requirements.length === 0) return [...engines];
  const reason = `this run is narrowed to ${requirements.map(({ text }) => text).join(", ")}`;
  const kept = engines.filter((engine) =>
    requirements.some((wanted) => (isPresent(engine) ? satisfies(engine, wanted) : wanted.kinds.includes(engine.kind))),
  );
  const leftOut = [...new Set(engines.map(({ kind }) => kind))].filter((kind) => !kept.some((e) => e.kind === kind));
  return [...kept, ...leftOut.map((kind) => ({ kind, name: kindName(kind), reason }))];
}

/** Why no engine meets a requirement; undefined if one does. */
export function explainUnmet(
  engines: readonly (Engine | MissingEngine)[],
  requirement: Requirement,
): string | undefined {
  if (engines.some((engine) => isPresent(engine) && satisfies(engine, requirement))) return undefined;
  const candidates = engines.filter(({ kind }) => requirement.kinds.includes(kind));
  const reasons = candidates.map((engine) => (isPresent(engine) ? `found ${engine.name}` : engine.reason));
  return `${requirement.text} is required, but is missing: ${[...new Set(reasons)].join("; ")}`;
}
