import { endOfMatch } from "../text/search";
import { endOfCodeSpan } from "./code";
import { mask, type Findings } from "./masks";
import { braces, citationGroup, citationInText, noteOrSuperscript, shortcodeLink, subscript } from "./pandoc-tokens";
import { Prose, type Token } from "./prose";
import { emailAddress, formula, highlight, tag, webAddress, wikilink } from "./tokens";

/** Masks the constructs in the text of one paragraph, heading or table row. */
export function maskInlines(findings: Findings, text: string): string {
  if (findings.skipsProse) return text;
  const nextOpener = openerFinder(text);
  const prose = new Prose(text);
  const parts: string[] = [];
  let copied = 0;
  for (let at = nextOpener(0); at < Infinity;) {
    const token = readToken(findings, prose, at);
    if (token?.kind !== undefined && token.start >= copied) {
      const typed = prose.typed(token);
      parts.push(text.slice(copied, token.start), mask(findings, token.kind, typed));
      // What these hold is read later, but the vault's index wants its links and tags now.
      if (token.kind === "note") maskInlines(findings, typed.slice(2, -1));
      copied = token.end;
    }
    at = nextOpener(token?.end ?? at + 1);
  }
  return copied === 0 ? text : parts.join("") + text.slice(copied);
}

/** Finds where a construct may start next, or Infinity. Three simple searches are much quicker than one with alternatives. */
function openerFinder(text: string): (from: number) => number {
  const orNever = (index: number): number => (index < 0 ? Infinity : index);
  let [sign, scheme, host] = [-1, -1, -1];
  return (from) => {
    if (sign < from) sign = orNever((endOfMatch(text, from, /[[\]\\`<$=#@^~{]/g) ?? 0) - 1);
    if (scheme < from) scheme = orNever(text.indexOf("http", from));
    if (host < from) host = orNever(text.indexOf("www.", from));
    return Math.min(sign, scheme, host);
  };
}

function readToken(findings: Findings, prose: Prose, at: number): Token | undefined {
  switch (prose.at(at)) {
    case "[":
      return (
        wikilink(prose, at) ?? citationGroup(prose, at) ?? shortcodeLink(prose, at) ?? noteLink(findings, prose, at)
      );
    case "]":
      return prose.group("(", at + 1);
    case "\\":
      return prose.token(at, /\\[!-/:-@[-`{-~]/y);
    case "`":
      return { start: at, end: endOfCodeSpan(prose.text, at) };
    case "<":
      return prose.token(at, /<!--.*?-->/sy) ?? htmlTag(findings, prose, at);
    case "$":
      return formula(prose, at);
    case "=":
      return highlight(prose, at);
    case "#":
      return tag(prose, at);
    case "@":
      return emailAddress(prose, at) ?? citationInText(prose, at);
    case "{":
      return braces(prose, at);
    case "^":
      return noteOrSuperscript(prose, at);
    case "~":
      return subscript(prose, at);
    default:
      return webAddress(prose, at);
  }
}

/** Records where a Markdown link or a link's definition leads. Its text is still to be read. */
function noteLink({ destinations }: Findings, prose: Prose, at: number): undefined {
  const address = prose.addressOfLink(at);
  const token = address ?? prose.token(at, /\[[^\]^]+\]: +[^\n]+/y);
  if (token === undefined) return;
  const typed = prose.typed(token);
  const inner = address === undefined ? typed.replace(/^[^\]]*\]: +/, "") : typed.slice(1, -1);
  const url = /^<([^>]*)>/.exec(inner)?.[1] ?? inner.replace(/ "[^"]*"$/, "");
  destinations.push({ url, embed: prose.at(at - 1) === "!" });
}

/** A tag, or an address in angle brackets. */
function htmlTag({ destinations }: Findings, prose: Prose, at: number): Token | undefined {
  const token = prose.token(at, /<\/?[a-z][^<>]*>/iy);
  if (token === undefined || prose.typed(token).includes("[[")) return undefined;
  for (const [, name, url] of prose.typed(token).matchAll(/\s(src|href)=["']([^"']*)/g)) {
    destinations.push({ url, embed: name === "src" });
  }
  return token;
}
