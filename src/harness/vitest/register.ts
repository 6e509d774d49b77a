import type * as Vitest from "vitest";
import { fixtureName, fixturesIn, planChecks, unmetRequirements, type FixtureOptions } from "../fixtures/plan.js";
import type { Session } from "../session.js";

export function registerWith(
  { describe, test }: typeof Vitest,
  session: Session,
  folders: readonly string[],
  options: FixtureOptions,
): void {
  const fixtures = fixturesIn(folders);
  const problems = unmetRequirements(session, options);
  if (fixtures.length === 0) problems.push(`no fixture found in ${folders.join(" or ")}`);
  for (const problem of problems) test(problem, () => Promise.reject(new Error(problem)));

  for (const folder of fixtures) {
    describe(fixtureName(folder), () => {
      for (const { title, skipped, run } of planChecks(session, folder, options)) {
        if (skipped !== undefined) test.concurrent.skip(`${title} (${skipped})`);
        // The fixture's own time limit applies. Vitest's would also count the wait for a free processor.
        else test.concurrent(title, { timeout: 0 }, async () => void (await run()));
      }
    });
  }
}
