import path from "node:path";
import { findEntries } from "../../extension/entries.js";
import { findProjectRoot, relativePath } from "../../extension/layout.js";
import { writeAll } from "../../extension/outputs.js";
import type { Session } from "../session.js";
import type { LineCoverage } from "./lines.js";

export interface FileCoverage {
  /** From the project's folder. */
  readonly file: string;
  readonly lines: readonly (readonly [line: number, count: number])[];
}

export const lcovFile = "coverage/lcov.info";

/** Adds the entries that no test ran, writes the report into the current project, and gives its content. */
export async function finishCoverage(session: Session, coverage: LineCoverage): Promise<FileCoverage[]> {
  const root = findProjectRoot(".") ?? path.resolve();
  for (const { file } of findEntries(root)) await session.lua.compile(file);
  const files = [...coverage.files]
    .filter(([, counts]) => counts.size > 0)
    .map(([file, counts]) => ({ file: relativePath(root, file), lines: [...counts].sort(([a], [b]) => a - b) }))
    .sort((a, b) => (a.file < b.file ? -1 : 1));
  writeAll([{ file: path.join(root, lcovFile), content: files.map(lcovRecord).join("") }]);
  return files;
}

function lcovRecord({ file, lines }: FileCoverage): string {
  const data = lines.map(([line, count]) => `DA:${line},${count}`);
  const hit = lines.filter(([, count]) => count > 0).length;
  return ["TN:", `SF:${file}`, ...data, `LF:${lines.length}`, `LH:${hit}`, "end_of_record", ""].join("\n");
}
