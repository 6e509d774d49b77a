import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { createEngine, missingEngine, type Engine, type MissingEngine } from "./engine.js";

const nodeOptions = [
  "--no-warnings",
  // A run is too short to repay checking all of a 58 MB module at the start, or optimising any but its hottest code.
  "--wasm-lazy-validation",
  "--wasm-tiering-budget=100000000",
  // Past 64 MB, each growth of pandoc's memory makes V8 collect garbage. Marking in the foreground halves those runs.
  "--no-concurrent-marking",
];

const launcher = fileURLToPath(new URL("./embedded-main.js", import.meta.url));
const residentLauncher = fileURLToPath(new URL("./embedded-resident.js", import.meta.url));

/** pandoc-wasm is under the GPL, so it is never loaded into this process: it is only located here. */
export function findEmbedded(): Engine | MissingEngine {
  const folder = createRequire(import.meta.url)
    .resolve.paths("pandoc-wasm")
    ?.map((modules) => path.join(modules, "pandoc-wasm"))
    .find((candidate) => fs.existsSync(path.join(candidate, "src", "pandoc.wasm")));
  if (folder === undefined) return missingEngine("embedded", "the optional package pandoc-wasm is not installed");
  const version = fs.readFileSync(path.join(folder, "pandoc-version.txt"), "utf8").trim();
  const binary = path.join(folder, "src", "pandoc.wasm");
  return createEngine("embedded", version, [process.execPath, ...nodeOptions, launcher, binary]);
}

/** The arguments that make Node start the same pandoc as a process that serves one run after another. */
export function residentArguments({ command: [, ...args] }: Engine): string[] {
  return args.map((argument) => (argument === launcher ? residentLauncher : argument));
}
