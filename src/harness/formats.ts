const writersByEnding = new Map([
  ["md", "markdown"],
  ["tex", "latex"],
  ["txt", "plain"],
  ["typ", "typst"],
]);

/** A format without its extensions: `gfm` for `gfm+smart`. */
export function baseFormat(format: string): string {
  return format.replace(/[+-].*/s, "");
}

export function formatOfEnding(ending: string): string {
  return writersByEnding.get(ending) ?? ending;
}

/** A writer that is given as a file has its stem for an ending: `expected.bbcode` for bbcode.ts. */
export function endingOfFormat(format: string): string {
  if (/\.ts([+-]\w+)*$/.test(format)) return format.replace(/^.*[\\/]|\.ts(?=[+-]|$)/g, "");
  return [...writersByEnding].find(([, writer]) => writer === format)?.[0] ?? format;
}

export function isBinaryFormat(format: string): boolean {
  return /^(docx|odt|pptx|epub\d?|pdf|chunkedhtml)$/.test(baseFormat(format));
}

export function isHtmlFormat(format: string): boolean {
  return /^(html\d?|revealjs|slidy|slideous|dzslides|s5|dashboard)$/.test(baseFormat(format));
}

export function textOf(bytes: Buffer): string {
  return bytes.toString().replaceAll("\r\n", "\n");
}
