import { isRelative } from "../../_shared/paths";
import type { Source } from "../../_shared/source";
import { mentions, mentionsTarget } from "../../_shared/scan";
import { textsAfter } from "../../_shared/text";

// These search a whole document's JSON, where `includes` and `split` are many times faster than a regular expression.

export function mayHaveWikilinks(source: Source): boolean {
  // Pandoc makes a link of the inner brackets of [[Name]] when the file has a heading of that name.
  if (mentions(source, '["},{"t":"Link"', '["},{"t":"Cite"', 'wikilink"')) return true;
  // The JSON has many a "[[" of its own, but each follows a colon, a comma or a bracket and comes before JSON.
  const pieces = source.json.split("[[");
  const mayPrecedeJson = (before: string): boolean =>
    before === "" || before.endsWith(":") || before.endsWith(",") || before.endsWith("[");
  return pieces.some((after, index) => index > 0 && (/^\[?[^[\]"{]/.test(after) || !mayPrecedeJson(pieces[index - 1])));
}

/** A link or an image with a path, or a link to a heading by its text. */
export function mayHaveVaultLinks(source: Source): boolean {
  return mentionsTarget(source, (url) => isRelative(url) || /^\/[^/]/.test(url) || /^#.*[A-Z% ^]/s.test(url));
}

export function mayHaveBlockIds(source: Source): boolean {
  return mentions(source, "^") && mentions(source, '"^', "]^", "\u00a0^");
}

/** A heading without an identifier. */
export function hasBareHeading(source: Source): boolean {
  return textsAfter(source.json, 'Header","c":[').some((heading) => /^\d+,\[""/.test(heading));
}
