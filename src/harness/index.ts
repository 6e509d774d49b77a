import { UserError } from "../support/user-error.js";
import { isPresent, type Engine, type MissingEngine } from "./engines/engine.js";
import { parseRequirements } from "./engines/requirement.js";
import { everyEngine, selectEngines } from "./engines/selection.js";
import type { FixtureOptions } from "./fixtures/plan.js";
import type { RenderOptions, RenderResult } from "./render/options.js";
import { renderIn } from "./render/render.js";
import { createSession } from "./session.js";
import { matchers, type RenderMatchers } from "./vitest/matchers.js";
import { registerUnitsWith } from "./vitest/register-units.js";
import { registerWith } from "./vitest/register.js";
import { isUpdatingSnapshots, joinVitest } from "./vitest/worker.js";

export type { Engine, MissingEngine } from "./engines/engine.js";
export type { FixtureOptions } from "./fixtures/plan.js";
export type { FilterReference, RenderOptions, RenderResult } from "./render/options.js";
export { RenderError } from "./render/render.js";
export { matchers, type RenderMatchers };

declare module "vitest" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
  interface Matchers<T> extends RenderMatchers {}
}

// A cache of engines and compiled filters. It is filled on first use and never changes a result.
const session = createSession();

const vitest = await joinVitest();

/**
 * Renders a document in a temporary folder, on a real engine. Rejects with a `RenderError` if the engine fails.
 *
 * @example
 * const { output } = await render({ source: "Hello", filters: ["src/filters/meow.ts"], to: "html" });
 */
export function render(options: RenderOptions): Promise<RenderResult> {
  return renderIn(session, options);
}

/**
 * The engines on this machine that meet any of the choices (by default all), and those that do not, with the reason.
 *
 * @example
 * const { present, missing } = findEngines("pandoc >= 3", "quarto");
 */
export function findEngines(...choices: string[]): { present: Engine[]; missing: MissingEngine[] } {
  const engines = selectEngines(session.engines(), parseRequirements(choices.length > 0 ? choices : everyEngine));
  return {
    present: engines.filter(isPresent),
    missing: engines.flatMap((engine) => (isPresent(engine) ? [] : engine)),
  };
}

/**
 * Registers a Vitest test for each format and engine of each fixture in or below the folders.
 * `vitest --update` rewrites their expected files.
 *
 * @example
 * registerFixtures("test/fixtures", { require: "quarto" });
 */
export function registerFixtures(folders: string | readonly string[], options: FixtureOptions = {}): void {
  if (vitest === undefined) throw new UserError("registerFixtures runs only under Vitest; `tsfilter test` needs none");
  registerWith(vitest, session, [folders].flat(), { update: isUpdatingSnapshots(), ...options });
}

/**
 * Registers a Vitest test for each test of each `*.unit.ts` file in or below the folders, on each of its engines.
 *
 * @example
 * registerUnitTests("src");
 */
export function registerUnitTests(
  folders: string | readonly string[],
  options: Pick<FixtureOptions, "timeout"> = {},
): void {
  if (vitest === undefined) throw new UserError("registerUnitTests runs only under Vitest; `tsfilter test` needs none");
  registerUnitsWith(vitest, session, [folders].flat(), options);
}
