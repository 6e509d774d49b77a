import { applyFilter, warn } from "tsfilter";
import type { Source } from "../../_shared/source";
import { typedSource } from "../syntax/typed-source";
import { readBody, splitOffCallout } from "./body";
import { renderFigure } from "./figure";
import { opensCallout, parseAlert, parseCallout, type Callout } from "./parse";
import { renderCallout } from "./render";
import { rejoinTitle, titleLinesWithTags } from "./split-title";

export interface CalloutSettings {
  inVault: boolean;
  /** Whether the source was read by Obsidian's rules, which leave no structure hidden in a paragraph. */
  isObsidian: boolean;
  renderBox?: (callout: Callout) => pandoc.Block;
}

/** Turns callouts into boxes and figures. */
export function callouts(source: Source, { inVault, isObsidian, renderBox }: CalloutSettings): pandoc.Filter {
  const box = renderBox ?? ((callout: Callout) => renderCallout(callout, source.job.doc.meta));
  const mayHideBlocks = !isObsidian && PANDOC_READER_OPTIONS.extensions.includes("blank_before_blockquote");
  let lines: string[] | undefined;
  const titleLines = (): string[] => (lines ??= titleLinesWithTags(typedSource(source) ?? ""));
  const render = (callout: Callout | undefined): pandoc.Block | undefined => {
    if (callout === undefined) return undefined;
    if (callout.type !== "figure") return box(callout);
    const figure = renderFigure(callout, inVault);
    if (figure !== undefined) return figure;
    const text = pandoc.utils.stringify(pandoc.Blocks([pandoc.Plain(callout.title), ...callout.body.slice(0, 1)]));
    warn(`A [!figure] callout must begin with an image, so this one is an ordinary callout: ${text.slice(0, 60)}`);
    return box(callout);
  };
  const convertNested = (blocks: pandoc.Block[]): pandoc.Block[] => applyFilter(filter, blocks);
  const readLines = (lines: pandoc.Inline[]): pandoc.Block[] =>
    isObsidian ? [pandoc.Para(lines)] : readBody(lines, mayHideBlocks, convertNested);
  const filter: pandoc.Filter = {
    BlockQuote: ({ content }: pandoc.BlockQuote) =>
      opensCallout(content[0]) ? render(parseCallout(rejoinTitle(content, titleLines), readLines)) : undefined,
  };
  if (mayHideBlocks) {
    // A callout's own first paragraph is left to the callout.
    filter.Para = (paragraph: pandoc.Para) =>
      pandoc.utils.stringify(paragraph).indexOf("[!") > 0 ? splitOffCallout(paragraph, convertNested) : undefined;
  }
  if (!isObsidian && readerMakesAlerts()) filter.Div = (div: pandoc.Div) => render(parseAlert(div));
  return filter;
}

export function readerMakesAlerts(): boolean {
  return PANDOC_READER_OPTIONS.extensions.includes("alerts");
}
