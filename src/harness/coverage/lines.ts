import fs from "node:fs";
import type { CompiledEntry } from "../../compiler/index.js";

/** For each TypeScript file, the lines that can run, each with the number of renders that ran it. */
export class LineCoverage {
  readonly files = new Map<string, Map<number, number>>();

  addEntry({ lines = {} }: CompiledEntry): void {
    for (const [file, numbers] of Object.entries(lines)) {
      const counts = this.files.get(file) ?? new Map<number, number>();
      for (const line of numbers) counts.set(line, counts.get(line) ?? 0);
      this.files.set(file, counts);
    }
  }

  /** Takes in the file that one render's filters wrote, if any line ran. */
  addRun(log: string): void {
    for (const place of new Set(fs.existsSync(log) ? fs.readFileSync(log, "utf8").split("\n") : [])) {
      const [, line, file = ""] = /^(\d+) (.*?)\r?$/.exec(place) ?? [];
      const counts = this.files.get(file);
      counts?.set(Number(line), (counts.get(Number(line)) ?? 0) + 1);
    }
  }
}
