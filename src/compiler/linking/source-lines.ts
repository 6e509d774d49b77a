import { quote, type PrintedLine } from "../lua/printer.js";
import { dialectOf } from "../dialect.js";

const pairsPerLine = 12;

/** How errors name the places of the source. */
export interface SourceNames {
  displayName(fileName: string): string;
  /** The function around a line, where errors are to name it. */
  functionAt?(fileName: string, line: number): string | undefined;
}

/**
 * A Lua table that lists, for each of the filter's own source files, " luaLine:typeScriptLine" pairs. " @name" stands
 * before those of another function.
 */
export function sourceLineTable(lines: PrintedLine[], { displayName, functionAt }: SourceNames): string {
  const functions = new Map<string, string>();
  const pairsByFile = new Map<string, string[]>();
  lines.forEach(({ text, file, sourceLine }, index) => {
    if (file === undefined || sourceLine === undefined || /^\s*(end|else|do)$/.test(text)) return;
    if (!dialectOf(file).reportsLines) return;
    const name = displayName(file);
    if (!pairsByFile.has(name)) pairsByFile.set(name, []);
    const around = functionAt?.(file, sourceLine) ?? "";
    const opening = around === (functions.get(name) ?? "") ? "" : `@${around} `;
    functions.set(name, around);
    pairsByFile.get(name)?.push(`${opening}${index + 1}:${sourceLine}`);
  });
  const entries = [...pairsByFile].map(([name, pairs]) => {
    const spaced = pairs.map((pair, index) =>
      index > 0 && index % pairsPerLine === 0 ? ` \\z\n    ${pair}` : ` ${pair}`,
    );
    return `[${quote(name)}] = "${spaced.join("")}"`;
  });
  return entries.length <= 1 ? `{${entries.join("")}}` : `{\n${entries.map((entry) => `  ${entry},\n`).join("")}}`;
}
