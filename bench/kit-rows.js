import path from "node:path";
import { runOnce, writeFiles } from "./measure.js";

const record = (index) =>
  `- name: Café ${index}\n  tags: [a, "b c"]\n  size: ${index}.5\n  note: |\n    one\n    two\n`;

/** Rows for the library's own algorithms. */
export function kitRows({ pandoc, compile }) {
  const prepare = (folder) => {
    const filter = compile(path.join(import.meta.dirname, "filters", "yaml.ts"));
    return [15_000, 1_500].map((count) => {
      const data = Array.from({ length: count }, (_, index) => record(index)).join("");
      const place = writeFiles(path.join(folder, String(count)), { "input.md": "", "data.yml": data });
      return () => runOnce([pandoc, "input.md", "-L", filter], place);
    });
  };
  const limits = { target: 12, memoryTarget: 12, outputsDiffer: true };
  return [{ name: "ten times the YAML", against: "the smaller size", ...limits, prepare }];
}
