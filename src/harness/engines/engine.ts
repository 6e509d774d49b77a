export type EngineKind = "native" | "embedded" | "quarto";

/** A program that renders documents: a native pandoc, the embedded pandoc or Quarto. */
export interface Engine {
  readonly kind: EngineKind;
  /** What reports call it, such as `pandoc 3.1.11.1`, `embedded 3.10` or `quarto 1.7.34`. */
  readonly name: string;
  /** Quarto's version for Quarto, pandoc's for the others. */
  readonly version: string;
  /** The program and the arguments that start it. */
  readonly command: readonly [string, ...string[]];
}

export interface MissingEngine {
  readonly kind: EngineKind;
  readonly name: string;
  readonly reason: string;
}

export function createEngine(kind: EngineKind, version: string, command: Engine["command"]): Engine {
  return { kind, name: `${kindName(kind)} ${version}`, version, command };
}

export function missingEngine(kind: EngineKind, reason: string): MissingEngine {
  return { kind, name: kindName(kind), reason };
}

export function isPresent(engine: Engine | MissingEngine): engine is Engine {
  return "command" in engine;
}

export function kindName(kind: EngineKind): string {
  return kind === "native" ? "pandoc" : kind;
}

/** Compares as many parts as `bound` has, so that 3.1.11 equals 3.1 and is below 3.2. */
export function compareToVersion(version: string, bound: string): number {
  const parts = version.split(".").map(Number);
  const differences = bound.split(".").map((part, index) => (parts[index] ?? 0) - Number(part));
  return Math.sign(differences.find((difference) => difference !== 0) ?? 0);
}
