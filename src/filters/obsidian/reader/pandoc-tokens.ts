import { isCitationGroup } from "../syntax/citations";
import type { Prose, Token } from "./prose";

/** Brackets that another pair follows hold the text of a link or a span. */
function standsAlone(prose: Prose, brackets: Token | undefined): brackets is Token {
  return brackets !== undefined && !"([{".includes(prose.at(brackets.end));
}

/** `[see @kim, p. 3]`. */
export function citationGroup(prose: Prose, start: number): Token | undefined {
  const group = prose.group("[", start);
  return standsAlone(prose, group) && isCitationGroup(prose.typed(group))
    ? { ...group, kind: "pandoc-inline" }
    : undefined;
}

/** `@kim` or `@kim [p. 3]`. */
export function citationInText(prose: Prose, start: number): Token | undefined {
  if (!prose.isSpaceAt(start - 1) && !'(*_"'.includes(prose.at(start - 1))) return undefined;
  const key = prose.token(start, /@(?:\{[^}\t-\r ]+\}|[^\s!-/:-@[-^`{-~]+(?:[:.#$%&+?/-][^\s!-/:-@[-^`{-~]+)*)/y);
  if (key === undefined) return undefined;
  const locator = prose.token(key.end, / \[[^[\]@^]+\]/y);
  return { start, end: standsAlone(prose, locator) ? locator.end : key.end, kind: "pandoc-inline" };
}

/** A link whose address is made by a shortcode. */
export function shortcodeLink(prose: Prose, at: number): Token | undefined {
  const address = prose.addressOfLink(at);
  if (address === undefined || !prose.typed(address).includes("{{<")) return undefined;
  const { end } = prose.group("{", address.end) ?? address;
  return { start: prose.at(at - 1) === "!" ? at - 1 : at, end, kind: "pandoc-inline" };
}

/** A shortcode, attributes, or text that CommonMark would take for attributes where pandoc's Markdown does not. */
export function braces(prose: Prose, start: number): Token | undefined {
  const shortcode = prose.token(start, /\{\{+<.*?>\}\}+/sy, "pandoc-inline");
  if (shortcode !== undefined) return shortcode;
  const token = prose.token(start, /\{[\t-\r ]*(?:[#.]|[\w:.-]+=)[^{}]*\}/y);
  if (token === undefined) return undefined;
  const endsHeading = /^ *#+ /.test(prose.text) && prose.token(token.end, /[\t-\r ]*$/y) !== undefined;
  const address = prose.partnerOf(")", start - 1);
  const endsLink = address !== undefined && prose.at(address - 1) === "]";
  return endsHeading || endsLink || "]`".includes(prose.at(start - 1)) ? token : { ...token, kind: "text" };
}

/** `^[a footnote]` or `x^2^`. */
export function noteOrSuperscript(prose: Prose, start: number): Token | undefined {
  const note = prose.group("[", start + 1);
  return note === undefined
    ? prose.token(start, /\^[a-z\d+-]+\^/iy, "pandoc-inline")
    : { ...note, start, kind: "note" };
}

/** `H~2~O`, but no part of `~~struck~~`. */
export function subscript(prose: Prose, start: number): Token | undefined {
  return prose.token(start, /~~+/y) ?? prose.token(start, /~[a-z\d+-]+~(?!~)/iy, "pandoc-inline");
}
