import { isRemoved, type Rules } from "./rules";

/** The pass that removes what is not a div. */
export function removeOthers(rules: Rules): pandoc.Filter {
  const pass: pandoc.TypewiseFilter = {};
  const spans = rules.removeFrom.includes("span");
  const code = rules.removeFrom.includes("code");
  const isGone = (inline: pandoc.Inline): boolean =>
    ((spans && inline.t === "Span") || (code && inline.t === "Code")) && isRemoved(inline.classes, rules);
  if (spans || code) pass.Inlines = (inlines) => (inlines.some(isGone) ? withoutInlines(inlines, isGone) : undefined);
  if (code) pass.CodeBlock = (block) => (isRemoved(block.classes, rules) ? [] : undefined);
  if (rules.removeFrom.includes("section")) pass.Blocks = (blocks) => withoutSections(blocks, rules);
  return pass;
}

/** Leaves one gap where there were two, and none at either end. */
function withoutInlines(inlines: pandoc.Inlines, isGone: (inline: pandoc.Inline) => boolean): pandoc.Inline[] {
  const kept: pandoc.Inline[] = [];
  let gap: pandoc.Inline | undefined;
  for (const inline of inlines) {
    if (inline.t === "Space" || inline.t === "SoftBreak") gap ??= inline;
    else if (!isGone(inline)) {
      if (gap !== undefined && kept.length > 0) kept.push(gap);
      kept.push(inline);
      gap = undefined;
    }
  }
  return kept;
}

function withoutSections(blocks: pandoc.Blocks, rules: Rules): pandoc.Block[] | undefined {
  let removedLevel: number | undefined;
  const kept = blocks.filter((block) => {
    const heading = headingOf(block);
    if (heading !== undefined && heading.level <= (removedLevel ?? Infinity)) {
      removedLevel = block.t === "Header" && isRemoved(block.classes, rules) ? block.level : undefined;
    }
    // Quarto has put a page's navigation at its end, in divs of its own.
    return removedLevel === undefined || (block.t === "Div" && block.identifier.startsWith("quarto-"));
  });
  return kept.length === blocks.length ? undefined : kept;
}

/** A div that wraps a section ends the one before. A callout's heading is only its title. */
function headingOf(block: pandoc.Block): pandoc.Header | undefined {
  if (block.t === "Header") return block;
  const isWrapper =
    block.t === "Div" && block.classes.some((name) => name === "section" || name === "quarto-book-part");
  return isWrapper ? block.content.find((child) => child.t === "Header") : undefined;
}
