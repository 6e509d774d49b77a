export const lineWidth = 120;

/** The items of a list in brackets: on its own line if they are few or span lines anyway, else filled into lines below it. */
export function wrapList(items: string[], indent: string): string {
  const joined = items.join(", ");
  if (joined.includes("\n") || indent.length + joined.length <= lineWidth * 0.75) return joined;
  return `\n${fill(items, `${indent}  `).join(",\n")}\n${indent}`;
}

/** Lines with as many of the items as fit, which still need a comma between them. */
export function fill(items: string[], indent: string): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length + 3 <= lineWidth) lines[lines.length - 1] = `${last}, ${item}`;
    else lines.push(indent + item);
  }
  return lines;
}
