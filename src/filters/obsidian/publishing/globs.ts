const WILDCARDS: Record<string, string> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };

/**
 * Matches the paths that a glob names, and all that is in a folder that it names. Unless it is `rooted` or starts
 * with a slash, it may start in any folder.
 */
export function globPattern(glob: string, rooted = false, flags: "" | "i" = ""): RegExp {
  const start = rooted || /^\.?\//.test(glob) ? "^" : "(?:^|/)";
  const path = glob.replace(/^\.?\/|\/$/g, "");
  return new RegExp(`${start}${translate(path)}(?:/|$)`, flags);
}

function translate(glob: string): string {
  return glob.replace(/\*\*\/?|[*?]|\{[^{}]*,[^{}]*\}|\[!?[\w-]+\]|[.+^$|()[\]{}\\]/g, (part) => {
    if (part.length > 1 && part.startsWith("{")) return `(?:${part.slice(1, -1).split(",").map(translate).join("|")})`;
    if (part.length > 1 && part.startsWith("[")) return part.replace("!", "^");
    return WILDCARDS[part] ?? `\\${part}`;
  });
}
