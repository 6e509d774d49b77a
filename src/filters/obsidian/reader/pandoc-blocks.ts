import { endOfRun, isTableRule } from "./lines";

/** The index after a block that only pandoc's Markdown has: a grid table, a table with a caption, or LaTeX. */
export function endOfPandocBlock(lines: string[], start: number): number | undefined {
  const line = lines[start].trim();
  const isTable = isTableRule(lines[start + 1]);
  if (!isTable && !/^[\\+]/.test(line)) return undefined;
  if (/^\\(?:newpage|pagebreak|clearpage)$/.test(line)) return start + 1;
  const environment = /^\\begin(\{[^}]+\})/.exec(line)?.[1];
  if (environment !== undefined) {
    const last = endOfRun(lines, start, (each) => !each.includes(`\\end${environment}`));
    return last < lines.length ? last + 1 : undefined;
  }
  const isGrid = /^\+[-=:]+\+/.test(line);
  if (!isGrid && !isTable) return undefined;
  const end = endOfRun(lines, start, (each) => (isGrid ? /^\s*[+|]/.test(each) : each.includes("|")));
  const caption = lines[end]?.trim() === "" ? end + 1 : end;
  if (/^\s*(?:Table)?: \S/.test(lines[caption] ?? "")) return caption + 1;
  return isGrid ? end : undefined;
}
