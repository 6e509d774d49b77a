import type { Command } from "commander";
import { LineCoverage } from "../harness/coverage/lines.js";
import { UserError } from "../support/user-error.js";
import { interruptibly } from "../harness/interruption.js";
import { coverageTable } from "./coverage-table.js";
import { positiveInteger, positiveNumber, repeated } from "./options.js";
import { createTestReport } from "./test-report.js";

interface TestFlags {
  update?: boolean;
  coverage?: boolean;
  require?: string[];
  engine?: string[];
  jobs?: number;
  timeout?: number;
}

const examples = `
A fixture is a folder under test/ or examples/ with input.md and expected.html (or .tex, .typ, .native, .md…).
Unit tests are in files named *.unit.ts, which import test and expect from "tsfilter/unit".
An engine is pandoc, native, embedded or quarto, perhaps with a version: "pandoc >= 3".

Examples:
  tsfilter test --require quarto   every fixture, and Quarto must be there
  tsfilter test shout --update     rewrite what the fixtures named "shout" expect`;

export function registerTest(program: Command): void {
  program
    .command("test")
    .description("run the fixtures and unit tests on every pandoc and Quarto present")
    .argument("[patterns...]", "part of a test's path, a folder or a glob")
    .option("-u, --update", "rewrite the expected files that differ")
    .option("--coverage", "report the TypeScript lines that ran, and write coverage/lcov.info")
    .option("--require <engine>", "fail, instead of skipping, if this engine is missing (repeatable)", repeated)
    .option("-e, --engine <engine>", "run only on this engine (repeatable)", repeated)
    .option("-j, --jobs <count>", "renders at a time (default: one for each processor)", positiveInteger)
    .option("--timeout <seconds>", "the limit for a render (default: 60, or 120 under Quarto)", positiveNumber)
    .addHelpText("after", examples)
    .action((patterns: string[], flags: TestFlags) => interruptibly((signal) => runTests(patterns, flags, signal)));
}

async function runTests(patterns: string[], flags: TestFlags, signal: AbortSignal): Promise<void> {
  const { selectTests } = await import("../harness/commands/test.js");
  const { outcomeOf } = await import("../harness/fixtures/outcome.js");
  const { planChecks, unmetRequirements } = await import("../harness/fixtures/plan.js");
  const { createSession } = await import("../harness/session.js");
  const { isUnitTest } = await import("../harness/unit/find.js");
  const { unitOutcomes } = await import("../harness/unit/plan.js");
  const coverage = flags.coverage ? new LineCoverage() : undefined;
  const session = createSession({ engines: flags.engine, jobs: flags.jobs, signal, coverage });
  const selected = selectTests(patterns);
  const unmet = unmetRequirements(session, flags);
  if (unmet.length > 0) throw new UserError(unmet.join("\n"));

  const units = selected.filter(isUnitTest);
  const fixtures = selected.filter((each) => !isUnitTest(each)).map((folder) => planChecks(session, folder, flags));
  const report = createTestReport(units.length + fixtures.flat().length);
  const running = [
    ...units.map((file) => unitOutcomes(session, file, flags.timeout).finally(report.advance)),
    ...fixtures.map((checks) => Promise.all(checks.map((check) => outcomeOf(check).finally(report.advance)))),
  ];
  for (const fixture of running) {
    const outcomes = await fixture;
    if (!signal.aborted) report.addFixture(outcomes);
  }
  if (signal.aborted) return report.abandon();
  process.exitCode = report.finish() ? 0 : 1;
  if (coverage === undefined) return;
  const { finishCoverage, lcovFile } = await import("../harness/coverage/report.js");
  console.log(`\n${coverageTable(await finishCoverage(session, coverage))}\n\nWrote ${lcovFile}.`);
}
