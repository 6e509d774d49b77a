import { mask, type Findings } from "./masks";
import { braces, citationGroup, citationInText, script, shortcodeLink } from "./pandoc-tokens";
import { codeSpan, emailAddress, highlight, isAt, math, tag, tokenAt, typedOf, webAddress, wikilink } from "./tokens";
import type { Token } from "./tokens";

/** Masks the constructs in the text of one paragraph, heading or table row. It works on bytes: every note passes here. */
export function maskInlines(findings: Findings, text: string): string {
  const openers = `[%]\\\`<$=#@^~[{${text.includes("://") ? "h" : ""}${text.includes("www.") ? "w" : ""}]`;
  const parts: string[] = [];
  let copied = 0;
  let at: number | undefined = string.find(text, openers)[0];
  while (at !== undefined) {
    const token = readToken(findings, text, at);
    if (token?.kind !== undefined && token.start > copied) {
      parts.push(string.sub(text, copied + 1, token.start - 1), mask(findings, token.kind, typedOf(text, token)));
      // What these hold is read later, but the vault's index wants its links and tags now.
      if (token.kind === "note") maskInlines(findings, string.sub(text, token.start + 2, token.end - 1));
      copied = token.end;
    }
    at = string.find(text, openers, (token?.end ?? at) + 1)[0];
  }
  return parts.join("") + string.sub(text, copied + 1);
}

function readToken(findings: Findings, text: string, at: number): Token | undefined {
  switch (string.sub(text, at, at)) {
    case "h":
    case "w":
      return webAddress(text, at);
    case "[":
      return wikilink(text, at) ?? citationGroup(text, at) ?? shortcodeLink(text, at) ?? noteLink(findings, text, at);
    case "]":
      return tokenAt(text, at, "%]%b()");
    case "\\":
      return tokenAt(text, at, "\\%p");
    case "`":
      return codeSpan(text, at);
    case "<":
      return tokenAt(text, at, "<!%-%-.-%-%->") ?? htmlTag(findings, text, at);
    case "$":
      return math(text, at);
    case "=":
      return highlight(text, at);
    case "#":
      return tag(text, at);
    case "@":
      return emailAddress(text, at) ?? citationInText(text, at);
    case "{":
      return braces(text, at);
    default:
      return tokenAt(text, at, "%^%b[]", "note") ?? script(text, at);
  }
}

/** Records where a Markdown link or a link's definition leads. Its text is still to be read. */
function noteLink({ destinations }: Findings, text: string, at: number): undefined {
  const inner: string | undefined =
    string.match(text, "^%b[](%b())", at)[0]?.slice(1, -1) ?? string.match(text, "^%[[^]^]+%]: +([^\n]+)", at)[0];
  if (inner === undefined) return;
  const url = /^<([^>]*)>/.exec(inner)?.[1] ?? inner.replace(/ "[^"]*"$/, "");
  destinations.push({ url, embed: isAt(text, at - 1, "!") });
}

/** A tag, or an address in angle brackets. */
function htmlTag({ destinations }: Findings, text: string, at: number): Token | undefined {
  const token = tokenAt(text, at, "</?%a[^<>]*>");
  if (token === undefined || typedOf(text, token).includes("[[")) return undefined;
  for (const [, name, url] of typedOf(text, token).matchAll(/\s(src|href)=["']([^"']*)/g)) {
    destinations.push({ url, embed: name === "src" });
  }
  return token;
}
