import { endOfCodeSpan } from "./code";
import type { MaskKind } from "./masks";

/** A stretch of a paragraph, in bytes from 1. One without a `kind` is left to CommonMark, and nothing in it is masked. */
export interface Token {
  start: number;
  end: number;
  kind?: MaskKind;
}

export type TokenReader = (text: string, at: number) => Token | undefined;

/** The token that a Lua pattern matches at a position. */
export function tokenAt(text: string, start: number, pattern: string, kind?: MaskKind): Token | undefined {
  const [, end] = string.find(text, `^${pattern}`, start);
  return end === undefined ? undefined : { start, end, kind };
}

/** Whether the byte at a position is in a Lua character class. Beyond the text's ends there are spaces. */
export function isAt(text: string, at: number, characterClass: string): boolean {
  return string.find((at < 1 ? "" : string.sub(text, at, at)) || " ", characterClass)[0] !== undefined;
}

export function typedOf(text: string, { start, end }: Token): string {
  return string.sub(text, start, end);
}

export function codeSpan(text: string, start: number): Token | undefined {
  const end = endOfCodeSpan(text, start);
  return end === undefined ? tokenAt(text, start, "`+") : { start, end };
}

export function wikilink(text: string, at: number): Token | undefined {
  const token = tokenAt(text, at, "%[%[[^][\n][^\n]-%]%]", "wikilink");
  // Clipped web pages have references such as [[1]](https://…).
  if (token === undefined || tokenAt(text, token.end + 1, "%(https?:") !== undefined) return undefined;
  if (string.sub(text, at + 2, token.end).includes("[[")) return undefined;
  return isAt(text, at - 1, "!") && !isAt(text, at - 2, "\\") ? { ...token, start: at - 1 } : token;
}

/** As in Obsidian and in pandoc, "$5 or $6" and "$5-$6" are no formulas. */
export function math(text: string, start: number): Token | undefined {
  if (isAt(text, start + 1, "%$")) return tokenAt(text, start, "%$%$.-%$%$", "math") ?? tokenAt(text, start, "%$+");
  const [, end] = string.find(text, "[^\\]%$", start + 1);
  if (end === undefined || isAt(text, start + 1, "%s") || isAt(text, end - 1, "%s") || isAt(text, end + 1, "%d")) {
    return undefined;
  }
  return string.find(string.sub(text, start, end), "[`\n]")[0] === undefined ? { start, end, kind: "math" } : undefined;
}

export function highlight(text: string, start: number): Token | undefined {
  const run = tokenAt(text, start, "=+");
  if (run?.end !== start + 1) return run;
  const [opens, closes] = [!isAt(text, start + 2, "%s"), !isAt(text, start - 1, "%s")];
  if (!opens && !closes) return run;
  return { ...run, kind: !closes ? "highlight-start" : opens ? "highlight-either" : "highlight-end" };
}

/** Dashes, curly quotes, the no-break space and the punctuation of Chinese and Japanese end a tag or an address. */
function beforeWidePunctuation(text: string, token: Token): Token {
  const [word] = typedOf(text, token).split(/[\u00a0\u2010-\u2027\u3000-\u3002\uff01\uff08\uff09\uff0c\uff1a\uff1f]/);
  return { ...token, end: token.start + string.len(word) - 1 };
}

export function tag(text: string, start: number): Token | undefined {
  const mayStart = isAt(text, start - 1, "[%s*]") || string.sub(text, Math.max(1, start - 2), start - 1) === "\u00a0";
  const word = mayStart ? tokenAt(text, start, "#[^%c !-,.:-@[-^`{-~]+", "tag") : undefined;
  const token = word === undefined ? undefined : beforeWidePunctuation(text, word);
  return token !== undefined && /[^#\d]/.test(typedOf(text, token)) ? token : undefined;
}

export function webAddress(text: string, start: number): Token | undefined {
  const hasStart = ["https?://%w", "www%.%w+[.-]"].some((pattern) => tokenAt(text, start, pattern) !== undefined);
  const word = hasStart && !isAt(text, start - 1, "[%w/.]") ? tokenAt(text, start, '[^%s<>"`|%]]+') : undefined;
  if (word === undefined) return undefined;
  let url = typedOf(text, beforeWidePunctuation(text, word));
  while (/[?!.,:;*_~'\\]$/.test(url) || (url.endsWith(")") && url.split(")").length > url.split("(").length)) {
    url = url.slice(0, -1);
  }
  return { start, end: start + string.len(url) - 1, kind: "address" };
}

export function emailAddress(text: string, at: number): Token | undefined {
  let start = at;
  while (isAt(text, start - 1, "[%w._+-]")) start--;
  while (isAt(text, start, "_")) start++;
  return start === at ? undefined : tokenAt(text, start, "[^@]+@[%w.-]+%.%a%a+", "address");
}
