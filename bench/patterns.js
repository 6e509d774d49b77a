import path from "node:path";
import { manual } from "./documents.js";
import { runOnce, writeFiles } from "./measure.js";

/** The operations of filters/patterns.ts and baselines/patterns.lua. */
export const patternOperations = [
  "test",
  "replace",
  "match",
  "split",
  "split into lines",
  "alternatives",
  "Unicode letters",
  "Unicode spaces",
  "matchAll",
  "exec loop",
  "exec loop, every word",
  "short subjects",
];

/** The files that both filters read. */
export function patternTexts(operation) {
  const [first, second] = [1, 2]
    .map((seed) => manual(1_000_000, seed))
    .map((text) => (operation === "Unicode spaces" ? text.replaceAll(" a ", " a\u00a0") : text));
  return { "0.md": first, "1.md": second, "empty.md": "" };
}

/**
 * Once a Lua filter has run for 0.3 s, Haskell's runtime takes pandoc for idle and starts a collection that touches 60 MB,
 * whatever the filter does. `-I0` turns that off, so that the peak does not tell merely which side ran for longer.
 */
export function patternArguments(operation) {
  return ["+RTS", "-I0", "-RTS", "empty.md", "-M", `operation=${operation}`];
}

/** The table that filters/exec-stages.ts prints. */
export function profileExec({ pandoc, compile }, folder) {
  const filter = compile(path.join(import.meta.dirname, "filters", "exec-stages.ts"));
  writeFiles(folder, patternTexts());
  return String(runOnce([pandoc, "empty.md", "-L", filter], folder).output).trim();
}
