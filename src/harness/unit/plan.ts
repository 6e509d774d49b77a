import { isExplained } from "../../support/user-error.js";
import { isPresent, type Engine } from "../engines/engine.js";
import type { Outcome } from "../fixtures/outcome.js";
import { fixtureName } from "../fixtures/plan.js";
import type { Session } from "../session.js";
import { enginesFor, runUnitTests, type UnitResult } from "./run.js";

/** A file's lines in the report. The tests that pass on an engine share one, as do those that are skipped. */
export async function unitOutcomes(session: Session, file: string, timeout?: number): Promise<Outcome[]> {
  const outcome = (what: string, engine: string, state: Outcome["state"], reason?: string, count = 1): Outcome => ({
    check: { fixture: fixtureName(file), title: `${what} on ${engine}`, format: what, engine },
    ...{ state, reason, count },
  });
  const runOn = async (engine: Engine): Promise<Outcome[]> => {
    const results = await runUnitTests(session, file, engine, timeout);
    const inState = (state: Outcome["state"]): UnitResult[] => results.filter((result) => result.state === state);
    const together = (state: Outcome["state"], reason?: string): Outcome[] => {
      const count = inState(state).length;
      return count === 0 ? [] : [outcome(count === 1 ? "1 test" : `${count} tests`, engine.name, state, reason, count)];
    };
    const failures = inState("failed").map(({ name, message }) => outcome(`"${name}"`, engine.name, "failed", message));
    return [...together("passed"), ...failures, ...together("skipped", "skip, todo or only")];
  };
  const failed = (engine: string) => (error: unknown) => [
    outcome("its tests", engine, "failed", isExplained(error) ? error.message : (error as Error).stack),
  ];
  const runAll = async (): Promise<Outcome[][]> =>
    Promise.all(
      enginesFor(session, file).map((engine) =>
        isPresent(engine)
          ? runOn(engine).catch(failed(engine.name))
          : [outcome("its tests", engine.name, "skipped", engine.reason)],
      ),
    );
  return (await runAll().catch(failed("any engine"))).flat();
}
