import { isCitationGroup } from "../syntax/citations";
import { isAt, tokenAt, typedOf, type Token } from "./tokens";

/** `[see @kim, p. 3]`, unless it is a link's text or a span. */
export function citationGroup(text: string, start: number): Token | undefined {
  const token = tokenAt(text, start, "%b[]", "pandoc-inline");
  const isGroup = token !== undefined && !isAt(text, token.end + 1, "[([{]") && isCitationGroup(typedOf(text, token));
  return isGroup ? token : undefined;
}

/** `@kim` or `@kim [p. 3]`. */
export function citationInText(text: string, start: number): Token | undefined {
  if (!isAt(text, start - 1, '[%s(*_"]')) return undefined;
  const [key] = string.match(text, "^@[^%s]+", start);
  const typed = /^@(?:\{[^}]+\}|[^\s!-/:-@[-^`{-~]+(?:[:.#$%&+?/-][^\s!-/:-@[-^`{-~]+)*)/.exec(key ?? "")?.[0];
  if (typed === undefined) return undefined;
  const end = start + string.len(typed) - 1;
  const locator = tokenAt(text, end + 1, " %[[^][@^]+%]");
  const hasLocator = locator !== undefined && !isAt(text, locator.end + 1, "[([{]");
  return { start, end: hasLocator ? locator.end : end, kind: "pandoc-inline" };
}

/** A link whose address is made by a shortcode. */
export function shortcodeLink(text: string, at: number): Token | undefined {
  const [address] = string.match(text, "^%b[](%b())", at);
  if (address === undefined || !address.includes("{{<")) return undefined;
  const start = isAt(text, at - 1, "!") ? at - 1 : at;
  return tokenAt(text, start, "!?%b[]%b()%b{}", "pandoc-inline") ?? tokenAt(text, start, "!?%b[]%b()", "pandoc-inline");
}

/** A shortcode, attributes, or text that CommonMark would take for attributes where pandoc's Markdown does not. */
export function braces(text: string, start: number): Token | undefined {
  const shortcode = tokenAt(text, start, "{{+<.->}}+", "pandoc-inline");
  if (shortcode !== undefined) return shortcode;
  const token = tokenAt(text, start, "{%s*[#.][^{}]*}") ?? tokenAt(text, start, "{%s*[%w_:.-]+=[^{}]*}");
  if (token === undefined) return undefined;
  const endsHeading = /^ *#+ /.test(text) && tokenAt(text, token.end + 1, "%s*$") !== undefined;
  const endsLink =
    isAt(text, start - 1, "%)") && string.find(string.sub(text, 1, start - 1), "%]%b()$")[0] !== undefined;
  return endsHeading || endsLink || isAt(text, start - 1, "[]`]") ? token : { ...token, kind: "text" };
}

/** `x^2^` and `H~2~O`, but no part of `~~struck~~`. */
export function script(text: string, start: number): Token | undefined {
  if (isAt(text, start, "%^")) return tokenAt(text, start, "%^[%w+-]+%^", "pandoc-inline");
  return tokenAt(text, start, "~~+") ?? tokenAt(text, start, "~[%w+-]+~%f[^~]", "pandoc-inline");
}
