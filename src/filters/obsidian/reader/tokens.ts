import { countOf } from "../../_shared/text";
import type { Prose, Token } from "./prose";

export function wikilink(prose: Prose, at: number): Token | undefined {
  const token = prose.token(at, /\[\[[^[\]\n][^\n]*?\]\]/y, "wikilink");
  // Clipped web pages have references such as [[1]](https://…).
  if (token === undefined || prose.token(token.end, /\(https?:/y) !== undefined) return undefined;
  if (prose.typed(token).includes("[[", 2)) return undefined;
  return prose.at(at - 1) === "!" && prose.at(at - 2) !== "\\" ? { ...token, start: at - 1 } : token;
}

/** As in Obsidian and in pandoc, "$5 or $6" and "$5-$6" are no formulas. */
export function formula(prose: Prose, start: number): Token | undefined {
  if (prose.at(start + 1) === "$") return prose.token(start, /\$\$.*?\$\$/sy, "math") ?? prose.token(start, /\$+/y);
  const token = prose.token(start, /\$[^`\n]*?[^\\`\n]\$/y, "math");
  if (token === undefined || prose.isSpaceAt(start + 1) || prose.isSpaceAt(token.end - 2)) return undefined;
  return /\d/.test(prose.at(token.end)) ? undefined : token;
}

export function highlight(prose: Prose, start: number): Token | undefined {
  const run = prose.token(start, /=+/y);
  if (run?.end !== start + 2) return run;
  const [opens, closes] = [!prose.isSpaceAt(run.end), !prose.isSpaceAt(start - 1)];
  if (!opens && !closes) return run;
  return { ...run, kind: !closes ? "highlight-start" : opens ? "highlight-either" : "highlight-end" };
}

/** Dashes, curly quotes, the no-break space and the punctuation of Chinese and Japanese end a tag or an address. */
function wordAt(prose: Prose, start: number, pattern: RegExp): string {
  const token = prose.token(start, pattern);
  const word = token === undefined ? "" : prose.typed(token);
  return word.replace(/[\u00a0\u2010-\u2027\u3000-\u3002\uff01\uff08\uff09\uff0c\uff1a\uff1f].*/s, "");
}

export function tag(prose: Prose, start: number): Token | undefined {
  if (!prose.isSpaceAt(start - 1) && !"*\u00a0".includes(prose.at(start - 1))) return undefined;
  const name = wordAt(prose, start + 1, /[\w/\u0080-\uffff-]+/y);
  return /\D/.test(name) ? { start, end: start + 1 + name.length, kind: "tag" } : undefined;
}

export function webAddress(prose: Prose, start: number): Token | undefined {
  const opening = prose.token(start, /https?:\/\/[A-Za-z\d]|www\.[A-Za-z\d]+[.-]/y);
  if (opening === undefined || /[A-Za-z\d/.]/.test(prose.at(start - 1))) return undefined;
  let url = wordAt(prose, start, /[^\t-\r <>"`|\]]+/y);
  while (/[?!.,:;*_~'\\]$/.test(url) || (url.endsWith(")") && countOf(url, ")") > countOf(url, "("))) {
    url = url.slice(0, -1);
  }
  return { start, end: start + url.length, kind: "address" };
}

export function emailAddress(prose: Prose, at: number): Token | undefined {
  const domain = prose.token(at, /@[a-z\d.-]+\.[a-z]{2,}/iy, "address");
  if (domain === undefined) return undefined;
  let start = at;
  while (/[\w.+-]/.test(prose.at(start - 1))) start--;
  while (prose.at(start) === "_") start++;
  return start === at ? undefined : { ...domain, start };
}
