import { isRelative } from "../../_shared/paths";
import type { Source } from "../../_shared/source";
import { mentions, mentionsTarget } from "../../_shared/scan";
import { matches } from "../../_shared/text";

/**
 * Whether `text` occurs in the source's JSON where the byte before it and what follows match a pattern. A plain search
 * for the text is many times faster than one for a pattern.
 */
function occurs({ json }: Source, text: string, ...patterns: string[]): boolean {
  let start: number | undefined = string.find(json, text, 2, true)[0];
  for (; start !== undefined; start = string.find(json, text, start + 1, true)[0]) {
    for (const pattern of patterns) if (string.find(json, `^${pattern}`, start - 1)[0] !== undefined) return true;
  }
  return false;
}

export function mayHaveWikilinks(source: Source): boolean {
  // Pandoc makes a link of the inner brackets of [[Name]] when the file has a heading of that name.
  if (mentions(source, '["},{"t":"Link"', '["},{"t":"Cite"', 'wikilink"')) return true;
  // The JSON has many a "[[" of its own, but each follows a colon, a comma or a bracket and comes before JSON.
  return occurs(source, "[[", "[^:,[]", '.%[%[[^]["{]');
}

/** A link or an image with a path, or a link to a heading by its text. */
export function mayHaveVaultLinks(source: Source): boolean {
  return mentionsTarget(source, (url) => isRelative(url) || matches(url, "^/[^/]") || matches(url, "^#.*[%u%% ^]"));
}

export function mayHaveBlockIds(source: Source): boolean {
  return occurs(source, "^", `[]"${string.char(0xa0)}]`);
}

/** A heading without an identifier. */
export function hasBareHeading(source: Source): boolean {
  return occurs(source, 'Header","c":[', '"Header","c":%[%d+,%[""');
}
