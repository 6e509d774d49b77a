const listMarker = /^([-*+:]|\(?(?:\d+|[a-z]|[ivxlc]+|#)[.)]|\[\^[^\]]+\]:)( {1,3})(?=\S)/i;
const fenceOpening = /^(`{3,}(?!.*`)|~{3,}(?!.*~))/;

/** Releases pad list markers differently, and so indent what follows them differently. Code is left as it is. */
export function normalizeMarkdown(markdown: string): string {
  return normalizeBlocks(markdown.split("\n")).join("\n");
}

/** Plain text has the same lists, and shows a definition by its indentation alone. */
export function normalizePlain(text: string): string {
  return normalizeMarkdown(text.replace(/(?<=(?:^|\n\n)\p{L}.*\n)(?: {4}| {2})(?=\S)/gu, "  "));
}

function normalizeBlocks(lines: readonly string[]): string[] {
  const result: string[][] = [];
  let next = 0;
  const takeWhile = (belongs: (line: string) => boolean): string[] => {
    const start = next;
    while (next < lines.length && belongs(lines[next] as string)) next++;
    return lines.slice(start, next);
  };
  while (next < lines.length) {
    const line = lines[next++] as string;
    const fence = fenceOpening.exec(line)?.[1];
    const [prefix, marker] = listMarker.exec(line) ?? [];
    if (fence !== undefined) {
      result.push(
        [line],
        takeWhile((other) => !other.startsWith(fence)),
        lines.slice(next, ++next),
      );
    } else if (line.startsWith(">")) {
      const quoted = [line, ...takeWhile((other) => other.startsWith(">"))].map((other) => other.replace(/^> ?/, ""));
      result.push(normalizeBlocks(quoted).map((other) => (other === "" ? ">" : `> ${other}`)));
    } else if (prefix !== undefined && marker !== undefined) {
      const indent = " ".repeat(marker.startsWith("[") ? 4 : prefix.length);
      const rest = takeWhile((other) => other === "" || other.startsWith(indent));
      const item = normalizeBlocks([line.slice(prefix.length), ...rest.map((other) => other.slice(indent.length))]);
      const hanging = " ".repeat(Math.min(marker.length + 1, 4));
      result.push(item.map((other, index) => (index === 0 ? `${marker} ${other}` : other && hanging + other)));
    } else {
      result.push([line.startsWith("    ") ? line : normalizeLine(line)]);
    }
  }
  return result.flat();
}

function normalizeLine(line: string): string {
  return line.replace(/(?<=\S) {2}$/, "\\").replace(/<(?:span|div) [^<>]*>/g, (tag) => tag.replaceAll(" data-", " "));
}
