import { matches, trimmed, withoutTrailing } from "../_shared/text";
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

const NO_BREAK_SPACE = "\u00a0";

/** The texts of which every marker has one. */
export const MARKER_TEXTS = [" snippet", `${NO_BREAK_SPACE}snippet`, "<<:", ":>>", ...FOREIGN_MARKER_TEXTS];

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
  // Code copied from a web page may have no-break spaces. Two spaces keep the bytes in their places.
  const [text, count] = string.gsub(line, NO_BREAK_SPACE, "  ");
  const found =
    snippetMarker(text, "start") ??
    snippetMarker(text, "end") ??
    tokenOpener(text) ??
    tokenCloser(text) ??
    foreignMarker(text);
  if (count === 0 || found?.code === undefined) return found;
  return { ...found, code: string.sub(line, 1, string.len(found.code)) };
}

function snippetMarker(line: string, word: "start" | "end"): MarkerLine | undefined {
  const [first, last] = string.find(line, `%f[%w]${word}  ?snippet[ \t]`);
  const name = first === undefined ? "" : withoutCommentEnd(string.sub(line, last + 1));
  return name === "" ? undefined : marker("snippet", word === "start", name, string.sub(line, 1, (first ?? 1) - 1));
}

function tokenOpener(line: string): MarkerLine | undefined {
  const [first, , word] = string.find(line, "<<:[ \t]*([^ \t]+)");
  // YAML merges maps with `<<: *name`, `<<: [*a, *b]` and `<<: {a: 1}`.
  if (first === undefined || matches(word as string, "^[*&![{]")) return undefined;
  return marker("token", true, withoutCommentEnd(word as string), string.sub(line, 1, first - 1));
}

function tokenCloser(line: string): MarkerLine | undefined {
  const [first, last] = string.find(line, ":>>", 1, true);
  if (first === undefined) return undefined;
  const before = string.sub(line, 1, first - 1);
  const closer = marker("token", false, "", before);
  // With words after it, it is an operator or part of a string, unless it stands in a comment.
  const isInComment = closer.leadsComment && startsComment(trimmed(before));
  return isInComment || !matches(string.sub(line, last + 1), "%w") ? closer : undefined;
}

function foreignMarker(line: string): MarkerLine | undefined {
  const found = readForeignMarker(line);
  if (found === undefined) return undefined;
  const { style, opens, name, before } = found;
  const mayBeProse = style === "region" && !/#(pragma +)?region/i.test(line);
  return { ...marker(style, opens, style === "tag" ? name : withoutCommentEnd(name), before), mayBeProse };
}

function marker(style: MarkerStyle, opens: boolean, name: string, before: string): MarkerLine {
  return { style, opens, name, leadsComment: !matches(before, "%w"), code: codeBeforeComment(before) };
}

function withoutCommentEnd(text: string): string {
  const name = trimmed(text);
  // A closing delimiter that stands apart may be of any language.
  const words = withoutTrailing(name, "[%p \t]");
  const [attached] = string.match(name, "^[^ \t]*", string.len(words) + 1);
  const whole = words + attached;
  const end = COMMENT_ENDS.find((delimiter) => string.sub(whole, -string.len(delimiter)) === delimiter);
  return end === undefined ? whole : string.sub(whole, 1, -string.len(end) - 1);
}

function startsComment(text: string): boolean {
  return COMMENT_STARTS.some((delimiter) => string.sub(text, 1, string.len(delimiter)) === delimiter);
}

function codeBeforeComment(before: string): string | undefined {
  const text = withoutTrailing(before, "[ \t]");
  const rest = withoutTrailing(text, "[^ \t]");
  const code = withoutTrailing(rest, "[ \t]");
  const endsInCommentStart = startsComment(string.sub(text, string.len(rest) + 1));
  return code !== "" && endsInCommentStart && !startsComment(trimmed(code)) ? code : undefined;
}
