import { applyFilter, warn } from "tsfilter";
import { renderFigure } from "./figure";
import { parseAlert, parseCallout, type Callout } from "./parse";
import { renderCallout } from "./render";

/** Turns callouts into boxes and figures. The styles that they need go into `meta`. */
export function callouts(meta: pandoc.Meta, inVault: boolean): pandoc.Filter {
  const render = (callout: Callout | undefined): pandoc.Block | undefined => {
    if (callout === undefined) return undefined;
    if (callout.type !== "figure") return renderCallout(callout, meta);
    const figure = renderFigure(callout, inVault);
    if (figure !== undefined) return figure;
    const text = pandoc.utils.stringify(pandoc.Blocks([pandoc.Plain(callout.title), ...callout.body.slice(0, 1)]));
    warn(`A [!figure] callout must begin with an image, so this one is an ordinary callout: ${text.slice(0, 60)}`);
    return renderCallout(callout, meta);
  };
  const filter: pandoc.Filter = {
    BlockQuote: (quote: pandoc.BlockQuote) => render(parseCallout(quote, (nested) => applyFilter(filter, nested))),
  };
  if (readerMakesAlerts()) filter.Div = (div: pandoc.Div) => render(parseAlert(div));
  return filter;
}

export function readerMakesAlerts(): boolean {
  return PANDOC_READER_OPTIONS.extensions.includes("alerts");
}
