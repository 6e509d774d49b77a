import { warn } from "tsfilter";
import { stripComments } from "../syntax/comments";
import { identifyHeadings, pandocIdentifier } from "../syntax/headings";
import { withoutComments } from "./comments";
import { maskBlocks } from "./mask-blocks";
import { noFindings, type Findings } from "./masks";
import { unmasking } from "./unmask";

export interface ReadingRules {
  /** Obsidian's setting of that name. Without it, each new line is a line break. */
  strictLineBreaks: boolean;
  /** Whether quotes and dashes become typographic, which they do not in Obsidian. */
  smart: boolean;
  /** Whether `<!-- comments -->` are left out like Obsidian's own. */
  hidesHtmlComments: boolean;
}

/** CommonMark's extensions, each with a text that it cannot occur without. Pandoc is slow to switch one on. */
const EXTENSIONS = [
  ["pipe_tables", "|"],
  ["strikeout", "~~"],
  ["footnotes", "[^"],
  ["fenced_divs", ":::"],
  ["attributes", "{"],
  ["bracketed_spans", "]{"],
  ["raw_attribute", "{="],
];

/**
 * Reads a note's text, without its front matter, as Obsidian does. Wikilinks and embeds become links and images of
 * class `wikilink`. `name` is for messages, and there are none without it.
 */
export function readObsidian(text: string, rules: ReadingRules, name: string | undefined): pandoc.Block[] {
  const report = (outcome: string): void => warn(`A %% in ${name} is never closed. ${outcome}`);
  const visible = withoutComments(text, rules.hidesHtmlComments, name === undefined ? undefined : report);
  const blocks = readVisible(visible, rules, name ?? "a note");
  // What looked like code in the text, and so kept its comments, may have turned out to be prose.
  return identifyHeadings(visible.includes("%%") ? stripComments(blocks, undefined) : blocks, pandocIdentifier);
}

/** The links, embeds and tags of a note's text, outside its code and its comments. Pandoc does not parse it. */
export function findingsIn(text: string, findings = noFindings()): Findings {
  maskBlocks(findings, text.split("\n"));
  return findings;
}

/** A text with the same headings as a note and little else, which is much quicker to read. */
export function headingsOnly(text: string, rules: ReadingRules): string {
  const visible = withoutComments(text, rules.hidesHtmlComments);
  const headings = findingsIn(visible, noFindings(true)).headings.join("\n");
  const mayHaveUnderlined = /[^\t-\r ] *\n[ >]*[-=]+ *\n/.test(visible);
  // A heading's footnote or link may be defined elsewhere in the note.
  return mayHaveUnderlined || headings.includes("[^") || headings.includes("][") ? text : headings;
}

function readVisible(text: string, rules: ReadingRules, name: string): pandoc.Blocks {
  const findings = noFindings();
  const masked = maskBlocks(findings, text.split("\n")).join("\n");
  const extensions = EXTENSIONS.filter(([, sign]) => masked.includes(sign)).map(([extension]) => extension);
  if (masked.includes(": ") && /\n[ >]*: /.test(`\n${masked}`)) extensions.push("definition_lists");
  if (!rules.strictLineBreaks) extensions.push("hard_line_breaks");
  if (rules.smart) extensions.push("smart");
  const { blocks } = pandoc.read(`${masked}\n`, ["commonmark", ...extensions].join("+"));
  if (findings.masks.length === 0) return blocks;
  return blocks.walk(unmasking(findings, name, (inner) => readVisible(inner, rules, name)));
}
