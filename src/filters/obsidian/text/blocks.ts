export function division(className: string, blocks: pandoc.Block[], style?: string): pandoc.Div {
  return pandoc.Div(blocks, pandoc.Attr("", [className], style === undefined ? [] : [["style", style]]));
}

/** Whether a block's content is inlines. */
export function holdsInlines(block: pandoc.Block | undefined): block is pandoc.Para | pandoc.Plain | pandoc.Header {
  return block?.t === "Para" || block?.t === "Plain" || block?.t === "Header";
}

export function isTitle(block: pandoc.Block | undefined): boolean {
  return block?.t === "Header" && block.level === 1;
}
