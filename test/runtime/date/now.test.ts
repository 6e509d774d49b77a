import { expect } from "vitest";
import { testOnEngines, type Engine } from "../../helpers/engines.js";
import { resultOf } from "../../helpers/result-of.js";

const READINGS = `
  const readings = [Date.now()];
  while (readings.length < 20) {
    const now = new Date().getTime();
    if (now !== readings.at(-1)) readings.push(now);
  }
  return readings;`;

async function expectRisingMilliseconds(engine: Engine, setup = ""): Promise<void> {
  const before = Date.now();
  const readings = (await resultOf(engine, setup + READINGS)) as number[];
  expect(readings.at(-1)).toBeLessThanOrEqual(Date.now());
  expect(readings[0]).toBeGreaterThan(before - 1100);
  expect(readings).toEqual(readings.toSorted((a, b) => a - b));
  expect(readings.every(Number.isInteger)).toBe(true);
  expect(readings.filter((reading) => reading % 1000 !== 0).length).toBeGreaterThan(1);
}

testOnEngines("the clock rises by milliseconds, and is never ahead", "pandoc, quarto", expectRisingMilliseconds);

testOnEngines("the clock is as late as a file that was just written", "native >= 3.7.1", async (engine) => {
  const statements = `return pandoc.system.with_temporary_directory("probe", (folder) =>
    [Date.parse(pandoc.system.times(folder)[0]), Date.now()]);`;
  const [written, now] = (await resultOf(engine, statements)) as number[];
  expect(now).toBeGreaterThanOrEqual(written);
});

testOnEngines("the clock does without a temporary file", "native", (engine) =>
  expectRisingMilliseconds(engine, `os.tmpname = () => "/no/such/folder/file";`),
);
