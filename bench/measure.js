import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** Runs a command once. GNU time reports the peak memory of its largest process. */
export function runOnce([command, ...args], cwd, variables = {}) {
  const report = path.join(cwd, "time.txt");
  const started = performance.now();
  const result = spawnSync("/usr/bin/time", ["-f", "%M", "-o", report, command, ...args], {
    cwd,
    env: { ...process.env, ...variables },
    maxBuffer: 2 ** 31,
  });
  const seconds = (performance.now() - started) / 1000;
  if (result.error) throw new Error(`The benchmark needs GNU time at /usr/bin/time: ${result.error.message}`);
  if (result.status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${result.stderr}`);
  return { seconds, megabytes: Number(fs.readFileSync(report, "utf8")) / 1024, output: result.stdout };
}

/**
 * Runs two measurements alternately. The ratio is the median of each round's, so that a drift in the machine's speed
 * cancels out.
 */
export async function compare(measureOurs, measureTheirs, rounds) {
  const pairs = [];
  for (let round = 0; round < rounds; round++) {
    const [first, second] = round % 2 === 0 ? [measureOurs, measureTheirs] : [measureTheirs, measureOurs];
    const results = [await first(), await second()];
    pairs.push(round % 2 === 0 ? results : results.toReversed());
  }
  const summary = (side) => ({
    seconds: median(pairs.map((pair) => pair[side].seconds)),
    megabytes: median(pairs.map((pair) => pair[side].megabytes)),
    output: pairs[0][side].output,
  });
  return { ours: summary(0), theirs: summary(1), ratio: median(pairs.map(([a, b]) => a.seconds / b.seconds)) };
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
