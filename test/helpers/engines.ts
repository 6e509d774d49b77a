import { describe, test } from "vitest";
import { findEngines, type Engine } from "../../src/harness/index.js";

export { findEngines, render, type Engine } from "../../src/harness/index.js";
export { runResident as runEngine } from "../../src/harness/engines/resident.js";

/** Every pandoc present, native and embedded. */
export const pandocs = findEngines("pandoc").present;

/**
 * One suite for each engine that meets `choice` (such as "pandoc", "native >= 3" or "pandoc, quarto"),
 * and a skipped test, with the reason, for each that is missing or does not meet it.
 */
export function describeOnEngines(title: string, choice: string, body: (engine: Engine) => void): void {
  const { present, missing } = findEngines(choice);
  for (const engine of present) describe(`${title} on ${engine.name}`, () => body(engine));
  for (const { name, reason } of missing) test.skip(`${title} on ${name} (${reason})`);
}

/** The same for a single test. */
export function testOnEngines(title: string, choice: string, body: (engine: Engine) => Promise<void> | void): void {
  const { present, missing } = findEngines(choice);
  for (const engine of present) test(`${title} on ${engine.name}`, () => body(engine));
  for (const { name, reason } of missing) test.skip(`${title} on ${name} (${reason})`);
}

/** The variables that make the command line use this pandoc. */
export function environmentFor(engine: Engine): NodeJS.ProcessEnv {
  return { TSFILTER_PANDOC: engine.kind === "embedded" ? "embedded" : engine.command[0] };
}
