import type * as Vitest from "vitest";
import { isPresent } from "../engines/engine.js";
import { fixtureName, type FixtureOptions } from "../fixtures/plan.js";
import type { Session } from "../session.js";
import { unitTestsIn } from "../unit/find.js";
import { enginesFor, runUnitTests, type UnitResult } from "../unit/run.js";

/** The tests' names are known only once their file has run, so it runs while Vitest collects. */
export function registerUnitsWith(
  { describe, test }: typeof Vitest,
  session: Session,
  places: readonly string[],
  { timeout }: Pick<FixtureOptions, "timeout">,
): void {
  const report = ({ name, state, message }: UnitResult): void => {
    // The stack would be that of this file, which says nothing.
    const fail = (): Promise<void> => Promise.reject(Object.assign(new Error(message), { stack: "" }));
    (state === "skipped" ? test.skip : test)(name, state === "failed" ? fail : () => undefined);
  };
  const files = unitTestsIn(places);
  if (files.length === 0)
    report({ name: "unit tests", state: "failed", message: `no *.unit.ts in ${places.join(" or ")}` });
  for (const file of files) {
    for (const engine of enginesFor(session, file)) {
      const title = `${fixtureName(file)} on ${engine.name}`;
      if (!isPresent(engine)) test.skip(`${title} (${engine.reason})`);
      else {
        describe(title, async () => {
          const broken = (error: Error): UnitResult[] => [{ name: "loads", state: "failed", message: error.message }];
          (await runUnitTests(session, file, engine, timeout).catch(broken)).forEach(report);
        });
      }
    }
  }
}
