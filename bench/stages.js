import path from "node:path";
import { chapters, manual } from "./documents.js";
import { median, runOnce, writeFiles } from "./measure.js";

const local = (...parts) => path.join(import.meta.dirname, ...parts);
const baseline = (name) => ["-L", local("baselines", `${name}.lua`)];

/** Whole runs that each do more than the one before, against the last of them. */
function table(command, stages, folder, rounds) {
  const times = stages.map(() => []);
  for (let round = 0; round < rounds; round++) {
    stages.forEach(([, filter], index) => times[index].push(runOnce([...command, ...filter], folder).seconds));
  }
  const rows = stages.map(([name], index) => {
    const ratio = median(times[index].map((seconds, round) => seconds / times.at(-1)[round]));
    return `| ${name} | ${median(times[index]).toFixed(2)} | ${ratio.toFixed(2)}× |`;
  });
  return ["| Stage | Seconds | Time |", "| --- | --- | --- |", ...rows].join("\n");
}

export function profileMeow({ pandoc, compile }, folder, rounds) {
  writeFiles(folder, { "manual.md": manual(1_000_000) });
  runOnce([pandoc, "manual.md", "-o", "manual.json"], folder);
  const stages = [
    ["no filter", []],
    ["a Lua pass that calls no handler", baseline("empty-pass")],
    ["a hand-written `Str` handler that does nothing", baseline("empty-handler")],
    ["meow", ["-L", compile(local("..", "examples", "meow", "meow.ts"))]],
    ["meow as a JSON filter, pandoc-filter", ["-F", local("baselines", "meow.cjs")]],
  ];
  return table([pandoc, "manual.json", "-t", "json"], stages, folder, rounds);
}

export function profileChapters({ pandoc, compile }, folder, rounds) {
  writeFiles(folder, chapters(200));
  const stages = [
    ["a Lua filter that only reads the chapters", baseline("read-files")],
    ["include-files", ["-L", compile(local("..", "src", "filters", "include-files", "index.ts"))]],
    ["the hand-written filter", baseline("include-files")],
  ];
  return table([pandoc, "input.md", "-t", "html", "--mathml"], stages, folder, rounds);
}
