/** Pandoc does not show a filter its arguments, but Linux does. A zero byte ends each. */
export function commandLine(): string | undefined {
  return contentOf("/proc/self/cmdline");
}

/** In any doubt the answer is yes. */
export function mayFailOnWarnings(): boolean {
  let words = commandLine();
  if (words === undefined) return true;
  for (const option of ["%-%-defaults[=\0]", "%-d\0?"]) {
    words = string.gsub(words, `\0${option}([^\0]+%.ya?ml)%f[\0]`, (file) => (isLenient(file) ? "" : "\0-d"))[0];
  }
  // Long options may be cut short, and short ones joined.
  return hasAny(words, ["\0%-%-fa", "\0%-%-de", "\0%-%a*d"]);
}

/** A defaults file may name further ones. */
function isLenient(defaultsFile: string): boolean {
  const settings = contentOf(defaultsFile);
  return settings !== undefined && !hasAny(settings, ["fail%-if%-warnings", "defaults"]);
}

function hasAny(text: string, patterns: readonly string[]): boolean {
  return patterns.some((pattern) => string.find(text, pattern)[0] !== undefined);
}

export function contentOf(path: string): string | undefined {
  const [file] = io.open(path, "rb");
  const content = file?.read("a");
  file?.close();
  return content;
}
