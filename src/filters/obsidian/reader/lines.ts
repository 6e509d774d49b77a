const TAB_STOP = 4;

function columnAfter(column: number, character: string): number {
  return column + (character === "\t" ? TAB_STOP - (column % TAB_STOP) : 1);
}

/** The column at which a text ends. */
export function widthOf(text: string): number {
  return text.includes("\t") ? [...text].reduce(columnAfter, 0) : text.length;
}

function indentationOf(line: string): string {
  return /^[ \t]+/.exec(line)?.[0] ?? "";
}

/** A line's indentation in columns, and what follows it. */
export function splitIndent(line: string): { indent: number; rest: string } {
  if (!/^[ \t]/.test(line)) return { indent: 0, rest: line };
  return { indent: widthOf(indentationOf(line)), rest: line.replace(/^[ \t]+/, "") };
}

/** Takes up to so many columns of indentation off a line. Tabs beyond them stay, since code may need them. */
export function dedent(line: string, columns: number): string {
  if (columns === 0) return line;
  let [width, taken] = [0, 0];
  for (const character of indentationOf(line)) {
    if (width >= columns) break;
    width = columnAfter(width, character);
    taken++;
  }
  return " ".repeat(Math.max(0, width - columns)) + line.slice(taken);
}

export function isRule(line: string): boolean {
  return /^[-*_][-*_ \t]*$/.test(line) && /^(?:-{3,}|\*{3,}|_{3,})$/.test(line.replace(/[ \t]+/g, ""));
}

/** The line between a table's head and its body. */
export function isTableRule(line: string | undefined): boolean {
  return line !== undefined && line.includes("|") && line.includes("-") && /^[ \t|:-]+$/.test(line);
}

/** The marker that opens a list's item, a footnote or a definition, with the space after it. */
export function itemMarker(line: string): string | undefined {
  // Most lines fail this test, which is much quicker than the next.
  if (!/^[-*+:\d[]/.test(line)) return undefined;
  const marker = /^(?:[-*+:]|\d{1,9}[.)]|\[\^[^\]\s]+\]:)[ \t]+/.exec(line)?.[0];
  return marker === undefined || isRule(line) ? undefined : marker;
}

/** The index of the first line from `start` that fails a test, or else the number of lines. */
export function endOfRun(lines: string[], start: number, belongs: (line: string) => boolean): number {
  let end = start;
  while (end < lines.length && belongs(lines[end])) end++;
  return end;
}
