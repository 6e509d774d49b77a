const TAB_STOP = 4;

/** The column at which a text ends. */
export function widthOf(text: string): number {
  if (!text.includes("\t")) return text.length;
  let width = 0;
  for (const character of text) width += character === "\t" ? TAB_STOP - (width % TAB_STOP) : 1;
  return width;
}

/** A line's indentation in columns, and what follows it. */
export function splitIndent(line: string): { indent: number; rest: string } {
  const [space, rest] = string.match(line, "^([ \t]*)(.*)$");
  return { indent: widthOf(space), rest };
}

/** Takes up to so many columns of indentation off a line. Tabs beyond them stay, since code may need them. */
export function dedent(line: string, columns: number): string {
  let [width, bytes] = [0, 0];
  for (const [character] of string.gmatch(string.match(line, "^[ \t]*")[0], ".")) {
    if (width >= columns) break;
    width += character === "\t" ? TAB_STOP - (width % TAB_STOP) : 1;
    bytes++;
  }
  return " ".repeat(Math.max(0, width - columns)) + string.sub(line, bytes + 1);
}

export function isRule(line: string): boolean {
  return /^(?:(?:-[ \t]*){3,}|(?:\*[ \t]*){3,}|(?:_[ \t]*){3,})$/.test(line);
}

/** The line between a table's head and its body. */
export function isTableRule(line: string | undefined): boolean {
  return line !== undefined && line.includes("|") && line.includes("-") && /^[ \t|:-]+$/.test(line);
}

/** The marker that opens a list's item, a footnote or a definition, with the space after it. */
export function itemMarker(line: string): string | undefined {
  const marker = /^(?:[-*+:]|\d{1,9}[.)]|\[\^[^\]\s]+\]:)[ \t]+/.exec(line)?.[0];
  return marker === undefined || isRule(line) ? undefined : marker;
}

/** The index of the first line from `start` that fails a test, or else the number of lines. */
export function endOfRun(lines: string[], start: number, belongs: (line: string) => boolean): number {
  let end = start;
  while (end < lines.length && belongs(lines[end])) end++;
  return end;
}
