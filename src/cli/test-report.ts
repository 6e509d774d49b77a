import type { Outcome } from "../harness/fixtures/outcome.js";
import { colorDiffLine } from "./diff-colors.js";
import { colorsFor, type Colors } from "./output.js";

export interface TestReport {
  /** Counts one check as done. */
  advance: () => void;
  addFixture(outcomes: readonly Outcome[]): void;
  abandon(): void;
  /** Prints the failures and the totals, and tells whether the run passed. */
  finish(): boolean;
}

export function createTestReport(total: number): TestReport {
  const colors = colorsFor(process.stdout);
  const isLive = process.stdout.isTTY && process.env.TERM !== "dumb";
  const started = performance.now();
  const fixtures: (readonly Outcome[])[] = [];
  let done = 0;
  const setStatus = (text: string): void => void (isLive && process.stdout.write(`\r${text.padEnd(30)}\r`));
  const showProgress = (): void => setStatus(`${done} of ${total} checks done`);
  const print = (lines: readonly string[]): void => {
    setStatus("");
    if (lines.length > 0) console.log(lines.join("\n"));
  };
  showProgress();
  return {
    advance() {
      done++;
      showProgress();
    },
    addFixture(outcomes) {
      fixtures.push(outcomes);
      print(fixtureLines(outcomes, colors));
      showProgress();
    },
    abandon: () => print(["Interrupted."]),
    finish() {
      const outcomes = fixtures.flat();
      print(fixtures.flatMap((own) => failureLines(own, colors)));
      print(["", `${totals(outcomes, colors)} in ${((performance.now() - started) / 1000).toFixed(1)} s`]);
      return outcomes.every(({ state }) => state !== "failed");
    },
  };
}

function fixtureLines(outcomes: readonly Outcome[], { red, green, yellow, dim }: Colors): string[] {
  const name = outcomes[0]?.check.fixture;
  const inState = (state: Outcome["state"]): Outcome[] => outcomes.filter((outcome) => outcome.state === state);
  const [passed, failed] = [inState("passed"), inState("failed")];
  return [
    ...(passed.length > 0 ? [`${green("pass")}  ${name}  ${dim(titles(passed))}`] : []),
    ...(failed.length > 0 ? [`${red("FAIL")}  ${name}  ${titles(failed)}`] : []),
    ...byReason(inState("skipped")).map(
      ([reason, group]) => `${yellow("skip")}  ${name}  ${dim(`${titles(group)}: ${reason}`)}`,
    ),
    ...outcomes.flatMap(({ written }) => (written === undefined ? [] : `${yellow("wrote")} ${name}/${written}`)),
  ];
}

/** Engines that fail in the same way share one explanation. */
function failureLines(outcomes: readonly Outcome[], colors: Colors): string[] {
  return byReason(outcomes.filter(({ state }) => state === "failed")).flatMap(([reason, group]) => [
    "",
    colors.bold(colors.red(`${group[0]?.check.fixture}: ${titles(group)}`)),
    ...reason.split("\n").map((line) => colorDiffLine(line, colors)),
  ]);
}

function byReason(outcomes: readonly Outcome[]): [string, Outcome[]][] {
  const reasons = new Set(outcomes.map(({ reason }) => reason));
  return [...reasons].map((reason) => [reason ?? "", outcomes.filter((outcome) => outcome.reason === reason)]);
}

/** "html on pandoc 3.6, quarto 1.7; latex on pandoc 3.6". */
function titles(outcomes: readonly Outcome[]): string {
  const parts = outcomes.map(({ check: { format, engine, title } }, index) => {
    if (index === 0) return title;
    return format === outcomes[index - 1]?.check.format ? `, ${engine}` : `; ${title}`;
  });
  return parts.join("");
}

function totals(outcomes: readonly Outcome[], { red, green, yellow }: Colors): string {
  const count = (state: Outcome["state"]): number =>
    outcomes.reduce((sum, outcome) => sum + (outcome.state === state ? (outcome.count ?? 1) : 0), 0);
  const written = outcomes.filter((outcome) => outcome.written !== undefined).length;
  return [
    ...(count("failed") > 0 ? [red(`${count("failed")} failed`)] : []),
    green(`${count("passed")} passed`),
    ...(count("skipped") > 0 ? [yellow(`${count("skipped")} skipped`)] : []),
    ...(written > 0 ? [`${written} expected ${written === 1 ? "file" : "files"} written`] : []),
  ].join(", ");
}
