import { isResolved } from "../links/resolved";
import { isLineEnd, joinNeighbours, pushText, splitAtPipes, trimInlines, typedText, withPipes } from "../text/inlines";
import { splitOnce } from "../text/search";
import { untangle } from "./untangle";

type Inline = pandoc.Inline;

export interface Wikilink {
  /** Whether it has a `!` in front. */
  embed: boolean;
  /** The file's name or path; "" for the note itself. */
  path: string;
  /** What follows the first `#`; "" if nothing does. */
  fragment: string;
  /** What follows the first `|`. */
  label: Inline[];
  /** What the reader made of it, apart from the `!`. Empty if no reader has seen it. */
  typed: Inline[];
  /** The attributes in braces that follow it. */
  attr?: pandoc.Attr;
}

export type Replacer = (link: Wikilink) => Inline | Inline[] | undefined;

/** Pandoc's wikilink extension marks what it makes with a class, and in older versions with the title. */
export function isReadAsWikilink(element: pandoc.Link | pandoc.Image): boolean {
  return element.title === "wikilink" || element.title === "fig:wikilink" || element.classes.includes("wikilink");
}

export function splitTarget(target: string): { path: string; fragment: string } {
  // In a table the pipe is written "\|", and one reader leaves the backslash with the target.
  const [path, fragment] = splitOnce(target.replace(/\\$/, ""), "#");
  return { path: path.trim(), fragment: fragment.trim() };
}

/** Reads the text of one whole wikilink, as a property holds it. */
export function wikilinkInText(text: string): Wikilink | undefined {
  const inner = /^!?\[\[(.+)\]\]$/s.exec(text)?.[1];
  if (inner === undefined || inner.includes("[[") || inner.includes("]]")) return undefined;
  const [target, typedLabel] = splitOnce(inner, "|");
  const { path, fragment } = splitTarget(target);
  if (path === "" && fragment === "") return undefined;
  const label = typedLabel === "" ? [] : pandoc.Inlines(typedLabel.trim());
  return { embed: text.startsWith("!"), path, fragment, label, typed: [] };
}

function targetOf({ path, fragment }: Wikilink): string {
  return fragment === "" ? path : `${path}#${fragment}`;
}

/** The element that pandoc's own extension makes of a wikilink. */
export function asElement(link: Wikilink): pandoc.Link | pandoc.Image {
  const text = link.label.length > 0 ? link.label : pandoc.Inlines(targetOf(link));
  const { identifier = "", classes = [], attributes = [] } = link.attr ?? {};
  const attr = pandoc.Attr(identifier, ["wikilink", ...classes], attributes);
  return (link.embed ? pandoc.Image : pandoc.Link)(text, targetOf(link), "", attr);
}

/** The wikilink that a reader made an element of. */
export function fromElement(element: pandoc.Link | pandoc.Image): Wikilink | undefined {
  if (!isReadAsWikilink(element) || isResolved(element)) return undefined;
  const [target, text] = element.t === "Link" ? [element.target, element.content] : [element.src, element.caption];
  const typed = typedText(text);
  const isLabelled = typed.trim() !== target.replace(/[ \t]+/g, " ").trim();
  const { path, fragment } = splitTarget(target);
  if (path === "" && fragment === "") return undefined;
  const label = isLabelled ? trimInlines(pandoc.Inlines(typed)) : [];
  const classes = element.classes.filter((name) => name !== "wikilink");
  const attr = pandoc.Attr(element.identifier, classes, element.attributes);
  return { embed: element.t === "Image", path, fragment, label, typed: [element], attr };
}

export function asText(link: Wikilink): Inline[] {
  const label = link.label.length === 0 ? "" : `|${typedText(link.label)}`;
  return pandoc.Inlines(`${link.embed ? "!" : ""}[[${targetOf(link)}${label}]]`);
}

/**
 * Offers each wikilink in a list to `replace`, whether the reader left it as text or made a link of it. One for which
 * `replace` returns undefined stays as it is. The result is undefined if all of them do.
 */
export function replaceWikilinks(inlines: readonly Inline[], replace: Replacer): Inline[] | undefined {
  const hasBrackets = pandoc.utils.stringify(pandoc.Inlines(inlines)).includes("[");
  const scan: Scan = { output: [], replace, changed: false };
  for (const inline of hasBrackets ? joinNeighbours(untangle(inlines)) : inlines) {
    if (hasBrackets && inline.t === "Str" && /[[\]]/.test(inline.text)) scanText(scan, inline.text);
    else if (inline.t === "Link" || inline.t === "Image") scanElement(scan, inline);
    else scan.output.push(inline);
    if (scan.opener !== undefined && isLineEnd(inline)) scan.opener = undefined;
  }
  return scan.changed ? joinNeighbours(scan.output) : undefined;
}

/** The wikilink, if a line holds one and nothing else. */
export function soleWikilink(line: readonly Inline[]): Wikilink | undefined {
  const links: Wikilink[] = [];
  const rest = replaceWikilinks(trimInlines(line), (link) => {
    links.push(link);
    return [];
  });
  return rest?.length === 0 && links.length === 1 ? links[0] : undefined;
}

interface Scan {
  output: Inline[];
  replace: Replacer;
  changed: boolean;
  /** The place in `output` of the "[[" or "![[" that waits for its "]]". */
  opener?: number;
}

function scanText(scan: Scan, text: string): void {
  let copied = 0;
  for (const { 0: run, index } of text.matchAll(/!?[[\]]+/g)) {
    pushText(scan.output, text.slice(copied, index));
    scanBrackets(scan, run);
    copied = index + run.length;
  }
  pushText(scan.output, text.slice(copied));
}

/** In a run of brackets, the first "]]" closes and the last "[[" opens. */
function scanBrackets(scan: Scan, run: string): void {
  let rest = run;
  if (scan.opener !== undefined && run.includes("]]")) {
    const [before, after] = splitOnce(run, "]]");
    pushText(scan.output, before);
    close(scan);
    rest = after;
  }
  const opener = rest.endsWith("![[") ? "![[" : rest.endsWith("[[") ? "[[" : "";
  pushText(scan.output, rest.replace(/!?\[\[$/, ""));
  if (opener !== "") scan.opener = scan.output.length;
  pushText(scan.output, opener);
}

function close(scan: Scan): void {
  const { output, opener = 0 } = scan;
  const link = fromInner(output.slice(opener + 1), (output[opener] as pandoc.Str).text === "![[");
  const replacement = link === undefined ? undefined : scan.replace(link);
  scan.opener = undefined;
  if (replacement === undefined) return pushText(output, "]]");
  while (output.length > opener) output.pop();
  output.push(...listOf(replacement));
  scan.changed = true;
}

function listOf(inlines: Inline | Inline[]): Inline[] {
  return Array.isArray(inlines) ? inlines : [inlines];
}

function fromInner(inner: readonly Inline[], embed: boolean): Wikilink | undefined {
  const [target, ...labels] = splitAtPipes(inner);
  const { path, fragment } = splitTarget(typedText(target));
  if (path === "" && fragment === "") return undefined;
  return { embed, path, fragment, label: withPipes(labels), typed: [pandoc.Str("[["), ...inner, pandoc.Str("]]")] };
}

/** The CommonMark readers leave the "!" of an embed in the word before it. */
function scanElement(scan: Scan, element: pandoc.Link | pandoc.Image): void {
  const { output } = scan;
  const before = output[output.length - 1];
  const word = element.t === "Link" && before?.t === "Str" && before.text.endsWith("!") ? before.text : undefined;
  const link = fromElement(element);
  const replacement =
    link === undefined ? undefined : scan.replace({ ...link, embed: link.embed || word !== undefined });
  if (replacement !== undefined && word !== undefined) output[output.length - 1] = pandoc.Str(word.slice(0, -1));
  output.push(...listOf(replacement ?? element));
  scan.changed ||= replacement !== undefined;
}
