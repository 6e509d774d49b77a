import { dialectOf } from "../dialect.js";
import { quote, type PrintedLine } from "../lua/printer.js";
import { lineWidth } from "../lua/wrap.js";

/** How errors name the places of the source. */
export interface SourceNames {
  displayName(fileName: string): string;
  /** The function around a line, where errors are to name it. */
  functionAt?(fileName: string, line: number): string | undefined;
}

/** Lua lines that follow each other, and come from nearby lines of one function. */
interface Run {
  file: string;
  name: string;
  start: number;
  /** The TypeScript line of each, if it has one. */
  sourceLines: (number | undefined)[];
}

/** A step is one character, from "0" to "Z". */
const firstStep = "0".charCodeAt(0);
const longestStep = "Z".charCodeAt(0) - firstStep;
const longestGap = 8;

/**
 * A Lua table with the runs of each of the filter's own source files. "12:3@Header 02.3" says that the Lua lines from 12
 * on come from the TypeScript lines 3 + 0, 3 + 2, none and 3 + 3, in `Header`. runtime/errors/positions.ts reads it.
 */
export function sourceLineTable(lines: PrintedLine[], names: SourceNames): string {
  const textsByFile = new Map<string, string>();
  for (const run of runsOf(lines, names)) {
    const earlier = textsByFile.get(run.file);
    const text = encode(run);
    const isFull = earlier !== undefined && earlier.length - earlier.lastIndexOf("\n") + text.length > lineWidth - 20;
    textsByFile.set(run.file, earlier === undefined ? text : `${earlier} ${isFull ? "\\z\n    " : ""}${text}`);
  }
  const entries = [...textsByFile].map(([file, text]) => `[${quote(file)}] = "${text}"`);
  return entries.length <= 1 ? `{${entries.join("")}}` : `{\n${entries.map((entry) => `  ${entry},\n`).join("")}}`;
}

function runsOf(lines: PrintedLine[], { displayName, functionAt }: SourceNames): Run[] {
  const runs: Run[] = [];
  lines.forEach(({ text, file, sourceLine }, index) => {
    if (file === undefined || sourceLine === undefined || /^\s*(end|else|do)$/.test(text)) return;
    if (!dialectOf(file).reportsLines) return;
    const next: Run = {
      file: displayName(file),
      name: functionAt?.(file, sourceLine) ?? "",
      start: index + 1,
      sourceLines: [sourceLine],
    };
    const last = runs.at(-1);
    if (last && continues(last, next, sourceLine)) last.sourceLines[next.start - last.start] = sourceLine;
    else runs.push(next);
  });
  return runs;
}

function continues({ file, name, start, sourceLines }: Run, next: Run, sourceLine: number): boolean {
  const isNear = sourceLines.every((line = sourceLine) => Math.abs(line - sourceLine) <= longestStep);
  const offset = next.start - start;
  return (
    file === next.file &&
    name === next.name &&
    isNear &&
    offset - sourceLines.length <= longestGap &&
    offset < lineWidth / 2
  );
}

function encode({ name, start, sourceLines }: Run): string {
  const base = Math.min(...sourceLines.filter((line) => line !== undefined));
  const steps = Array.from(sourceLines, (line) =>
    line === undefined ? "." : String.fromCharCode(firstStep + line - base),
  );
  return `${start}:${base}${name && `@${name}`} ${steps.join("")}`;
}
