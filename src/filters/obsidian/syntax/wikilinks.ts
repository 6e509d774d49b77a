import { isSettled } from "../links/settled";
import {
  delimiterOf,
  isLineEnd,
  joinNeighbours,
  pushText,
  splitAtPipes,
  trimInlines,
  typedText,
  withPipes,
} from "../text/inlines";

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
  /** What the reader made of it, apart from the `!`. */
  typed: Inline[];
}

export type Replacer = (link: Wikilink) => Inline | Inline[] | undefined;

/** Pandoc's wikilink extension marks what it makes with a class, and in older versions with the title. */
export function isReadAsWikilink(element: pandoc.Link | pandoc.Image): boolean {
  return element.title === "wikilink" || element.title === "fig:wikilink" || element.classes.includes("wikilink");
}

export function splitTarget(target: string): { path: string; fragment: string } {
  // In a table the pipe is written "\|", and one reader leaves the backslash with the target.
  const [path, fragment] = string.match(string.gsub(target, "\\$", "")[0], "^([^#]*)#?(.*)$");
  return { path: path.trim(), fragment: fragment.trim() };
}

/** Reads the text of one whole wikilink, as a property holds it. */
export function wikilinkInText(text: string): Wikilink | undefined {
  const [mark, inner] = string.match(text, "^(!?)%[%[([^][]+)%]%]$");
  return inner === undefined ? undefined : fromInner(pandoc.Inlines(inner), mark === "!");
}

/**
 * Offers each wikilink in a list to `replace`, whether the reader left it as text or made a link of it. One for which
 * `replace` returns undefined stays as it is. The result is undefined if all of them do.
 */
export function replaceWikilinks(inlines: readonly Inline[], replace: Replacer): Inline[] | undefined {
  const hasBrackets = pandoc.utils.stringify(pandoc.Inlines(inlines)).includes("[");
  const scan: Scan = { output: [], replace, changed: false };
  for (const inline of hasBrackets ? joinNeighbours(untangle(inlines)) : inlines) {
    if (inline.t === "Str" && hasBrackets) scanText(scan, inline.text);
    else if ((inline.t === "Link" || inline.t === "Image") && isReadAsWikilink(inline) && !isSettled(inline))
      scanElement(scan, inline);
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
  let rest = 1;
  for (const [position, run] of string.gmatch(text, "()(!?[][]+)")) {
    const start = position as unknown as number;
    pushText(scan.output, string.sub(text, rest, start - 1));
    rest = start + string.len(run);
    scanBrackets(scan, run);
  }
  pushText(scan.output, string.sub(text, rest));
}

/** In a run of brackets, the first "]]" closes and the last "[[" opens. */
function scanBrackets(scan: Scan, run: string): void {
  const closer = scan.opener === undefined ? undefined : string.find(run, "]]", 1, true)[0];
  let rest = run;
  if (closer !== undefined) {
    pushText(scan.output, string.sub(run, 1, closer - 1));
    close(scan);
    rest = string.sub(run, closer + 2);
  }
  const opener = rest.endsWith("![[") ? "![[" : rest.endsWith("[[") ? "[[" : "";
  pushText(scan.output, string.sub(rest, 1, string.len(rest) - string.len(opener)));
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
  const [target, text] = element.t === "Link" ? [element.target, element.content] : [element.src, element.caption];
  const isLabelled = typedText(text).trim() !== string.gsub(target, "[ \t]+", " ")[0].trim();
  const { path, fragment } = splitTarget(target);
  const embed = element.t === "Image" || word !== undefined;
  const label = isLabelled ? trimInlines(pandoc.Inlines(typedText(text))) : [];
  const replacement =
    path === "" && fragment === "" ? undefined : scan.replace({ embed, path, fragment, label, typed: [element] });
  if (replacement !== undefined && word !== undefined) output[output.length - 1] = pandoc.Str(string.sub(word, 1, -2));
  output.push(...listOf(replacement ?? element));
  scan.changed ||= replacement !== undefined;
}

/** Takes apart the markup that a reader without the extension saw within a wikilink, or from one to the next. */
function untangle(inlines: readonly Inline[]): Inline[] {
  return inlines.flatMap((inline, index): Inline | Inline[] => {
    if (inline.t === "Cite" && isBracketed(inlines, index)) return inline.content;
    if (inline.t === "Link" && isBracketed(inlines, index) && isImplicitHeadingLink(inline)) {
      return [pandoc.Str("["), ...inline.content, pandoc.Str("]")];
    }
    const delimiter = inline.t === "Code" ? undefined : delimiterOf(inline);
    if (delimiter === undefined || !leavesOneLinkAndEntersAnother(pandoc.utils.stringify(inline))) return inline;
    const content = inline.t === "Math" ? pandoc.Inlines(inline.text) : untangle((inline as pandoc.Emph).content);
    return [pandoc.Str(delimiter), ...content, pandoc.Str(delimiter)];
  });
}

function isBracketed(inlines: readonly Inline[], index: number): boolean {
  const [before, after] = [inlines[index - 1], inlines[index + 1]];
  return before?.t === "Str" && before.text.endsWith("[") && after?.t === "Str" && after.text.startsWith("]");
}

function isImplicitHeadingLink(link: pandoc.Link): boolean {
  const lettersOf = (text: string): string => string.gsub(string.lower(text), "[^a-z]", "")[0];
  return link.target.startsWith("#") && lettersOf(link.target) === lettersOf(pandoc.utils.stringify(link));
}

/** As the superscript does in `[[a#^x]] and [[b#^y]]`. */
function leavesOneLinkAndEntersAnother(text: string): boolean {
  const [closer] = string.find(text, "]]", 1, true);
  return closer !== undefined && closer < (string.find(text, "[[", 1, true)[0] ?? math.huge);
}
