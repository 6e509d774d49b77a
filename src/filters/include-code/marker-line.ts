import { trimmed, wordsOf } from "../_shared/text";
import { FOREIGN_MARKER_TEXTS, readForeignMarker, type ForeignStyle } from "./foreign-markers";

export type MarkerStyle = "snippet" | "token" | ForeignStyle;

/** A line that may open or close a region. */
export interface MarkerLine {
  readonly style: MarkerStyle;
  readonly opens: boolean;
  /** Empty for the end of a token, and for a region without a name. */
  readonly name: string;
  /** Whether only a comment's opening comes before the marker. */
  readonly leadsComment: boolean;
  /** The code that comes before the marker's comment, if any. */
  readonly code: string | undefined;
  /** Set for `// region NAME`, which has no `#` against the word. */
  readonly mayBeProse?: boolean;
}

/** The texts of which every marker has one. */
export const MARKER_TEXTS = [" snippet", "\u00a0snippet", "<<:", ":>>", ...FOREIGN_MARKER_TEXTS];

/** Ends of block comments that may touch the name. Longer ones come first. */
const COMMENT_ENDS = [
  "*/}",
  "--%>",
  "--}}",
  "-->",
  "*/",
  "*)",
  "-}",
  "#}",
  "%}",
  "=#",
  "|#",
  "#>",
  "%>",
  "?>",
  "]]",
  '"""',
  "'''",
];

const COMMENT_STARTS = ["//", "/*", "#", "--", "<!--", "(*", "{-", "{/*", "{#", ";", "%", "!", "'"];

export function readMarker(line: string): MarkerLine | undefined {
  // Code copied from a web page may have no-break spaces.
  const text = line.replace(/\u00a0/g, " ");
  const found = snippetMarker(text) ?? tokenOpener(text) ?? tokenCloser(text) ?? foreignMarker(text);
  return found?.code === undefined ? found : { ...found, code: line.slice(0, found.code.length) };
}

function snippetMarker(line: string): MarkerLine | undefined {
  const opener = /(?<![a-zA-Z0-9])start {1,2}snippet[ \t](.*)/s.exec(line);
  const match = opener ?? /(?<![a-zA-Z0-9])end {1,2}snippet[ \t](.*)/s.exec(line);
  if (match === null) return undefined;
  const name = withoutCommentEnd(match[1]);
  return name === "" ? undefined : marker("snippet", opener !== null, name, line.slice(0, match.index));
}

function tokenOpener(line: string): MarkerLine | undefined {
  const match = /<<:[ \t]*([^ \t]+)/.exec(line);
  // YAML merges maps with `<<: *name`, `<<: [*a, *b]` and `<<: {a: 1}`.
  if (match === null || /^[*&![{]/.test(match[1])) return undefined;
  return marker("token", true, withoutCommentEnd(match[1]), line.slice(0, match.index));
}

function tokenCloser(line: string): MarkerLine | undefined {
  const position = line.indexOf(":>>");
  if (position === -1) return undefined;
  const before = line.slice(0, position);
  const closer = marker("token", false, "", before);
  // With words after it, it is an operator or part of a string, unless it stands in a comment.
  const isInComment = closer.leadsComment && startsComment(trimmed(before));
  return isInComment || !hasWords(line.slice(position)) ? closer : undefined;
}

function foreignMarker(line: string): MarkerLine | undefined {
  const found = readForeignMarker(line);
  if (found === undefined) return undefined;
  const { style, opens, name, before } = found;
  const mayBeProse = style === "region" && !/#(pragma +)?region/i.test(line);
  return { ...marker(style, opens, style === "tag" ? name : withoutCommentEnd(name), before), mayBeProse };
}

function marker(style: MarkerStyle, opens: boolean, name: string, before: string): MarkerLine {
  return { style, opens, name, leadsComment: !hasWords(before), code: codeBeforeComment(before) };
}

function hasWords(text: string): boolean {
  return /[a-z0-9]/i.test(text);
}

function withoutCommentEnd(text: string): string {
  const name = trimmed(text);
  // A closing delimiter that stands apart may be of any language.
  const words = name.replace(/[\t -/:-@[-`{-~]+$/, "");
  const whole = words + name.slice(words.length).replace(/[ \t].*/s, "");
  const end = COMMENT_ENDS.find((delimiter) => whole.endsWith(delimiter));
  return end === undefined ? whole : whole.slice(0, -end.length);
}

function startsComment(text: string): boolean {
  return COMMENT_STARTS.some((delimiter) => text.startsWith(delimiter));
}

function codeBeforeComment(before: string): string | undefined {
  const words = wordsOf(before);
  if (words.length < 2 || startsComment(words[0])) return undefined;
  const last = words[words.length - 1];
  return startsComment(last) ? before.slice(0, before.lastIndexOf(last)).replace(/[ \t]+$/, "") : undefined;
}
