import path from "node:path";
import { runOnce, writeFiles } from "./measure.js";

/** Rows for constructs whose cost must grow as it does in Node. */
export function languageRows({ pandoc, compile }) {
  const prepare = (folder) => {
    const filter = compile(path.join(import.meta.dirname, "filters", "append.ts"));
    writeFiles(folder, { "input.md": "" });
    const append = (count) => () => runOnce([pandoc, "input.md", "-L", filter, "-M", `count=${count}`], folder);
    return [2_000_000, 200_000].map(append);
  };
  const limits = { target: 12, memoryTarget: 12, outputsDiffer: true };
  return [{ name: "ten times the appends", against: "the smaller size", ...limits, prepare }];
}
