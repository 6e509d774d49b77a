import { quote, type PrintedLine } from "../lua/printer.js";
import { dialectOf } from "../dialect.js";

const pairsPerLine = 12;

/** A Lua table that lists, for each of the filter's own source files, " luaLine:typeScriptLine" pairs. */
export function sourceLineTable(lines: PrintedLine[], displayName: (fileName: string) => string): string {
  const pairsByFile = new Map<string, string[]>();
  lines.forEach(({ text, file, sourceLine }, index) => {
    if (file === undefined || sourceLine === undefined || /^\s*(end|else|do)$/.test(text)) return;
    if (!dialectOf(file).reportsLines) return;
    const name = displayName(file);
    if (!pairsByFile.has(name)) pairsByFile.set(name, []);
    pairsByFile.get(name)?.push(`${index + 1}:${sourceLine}`);
  });
  const entries = [...pairsByFile].map(([name, pairs]) => {
    const spaced = pairs.map((pair, index) =>
      index > 0 && index % pairsPerLine === 0 ? ` \\z\n    ${pair}` : ` ${pair}`,
    );
    return `[${quote(name)}] = "${spaced.join("")}"`;
  });
  return entries.length <= 1 ? `{${entries.join("")}}` : `{\n${entries.map((entry) => `  ${entry},\n`).join("")}}`;
}
