/** The constructs that CommonMark does not know, or would read otherwise than Obsidian does. */
export type MaskKind =
  | "wikilink"
  | "tag"
  | "address"
  | "math"
  | "note"
  | "task"
  | "text"
  | "highlight-start"
  | "highlight-end"
  | "highlight-either"
  | "pandoc-inline"
  | "pandoc-block";

/** What has been found in one note's text. */
export interface Findings {
  /** Whether only the headings are wanted, so that no prose need be searched. */
  skipsProse: boolean;
  /** The lines that start with `#` and a space, as they were typed. */
  headings: string[];
  masks: { kind: MaskKind; typed: string }[];
  /** The addresses in Markdown's links and images, and in HTML. */
  destinations: { url: string; embed: boolean }[];
}

export function noFindings(skipsProse = false): Findings {
  return { skipsProse, headings: [], masks: [], destinations: [] };
}

export const MASK_SCHEME = "tsfilter-mask";

/** An autolink stands in for the construct: CommonMark takes one anywhere, and a filter finds it without visiting words. */
export function mask({ masks }: Findings, kind: MaskKind, typed: string): string {
  return `<${MASK_SCHEME}:${masks.push({ kind, typed })}>`;
}

/** What the autolink with this target stands for. */
export function maskAt({ masks }: Findings, target: string): Findings["masks"][number] | undefined {
  return target.startsWith(`${MASK_SCHEME}:`) ? masks[Number(target.slice(MASK_SCHEME.length + 1)) - 1] : undefined;
}

/** The text as it was typed, for a place that turned out not to be prose. */
export function unmasked(findings: Findings, text: string): string {
  return text.replace(/<(tsfilter-mask:\d+)>/g, (whole, target: string) => maskAt(findings, target)?.typed ?? whole);
}
