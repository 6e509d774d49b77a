import { isQuarto, type FilterLike } from "tsfilter";
import { mentions, mentionsElement } from "../_shared/scan";
import { filterHtmlDivs } from "./html";
import { removeOthers } from "./others";
import type { Page } from "./page";
import { warnOfRemaining } from "./remaining";
import { isRemoved, remainingClasses, type Rules } from "./rules";

/** The passes that one file needs. */
export function divsPasses(page: Page, rules: Rules): FilterLike {
  const forDivs = rules.removeFrom.includes("div") ? rules : { promote: rules.promote, remove: [], removeFrom: [] };
  const pass: pandoc.TypewiseFilter = {};
  if (mentionsElement(page, "Div")) pass.Div = (div) => filterDiv(div, forDivs);
  if (mentions(page, "<div", "<DIV")) pass.Blocks = (blocks) => filterHtmlDivs(blocks, forDivs);
  // After the phase pre-ast, callouts and tabsets are no longer divs.
  if (isQuarto()) pass.CustomBlock = (node) => (isRemoved(classesOf(node), forDivs) ? [] : undefined);
  const passes = [pass, removeOthers(rules), warnOfRemaining(page, rules)];
  const { heading } = page;
  if (heading !== undefined && isRemoved(heading.classes, rules)) return withHeading(heading, passes);
  return mentions(page, ...rules.remove) ? passes : pass;
}

/** Runs passes with a chapter's heading back in its place. */
function withHeading(heading: pandoc.Header, passes: FilterLike): FilterLike {
  const isKept = (block: pandoc.Block, index: number): boolean => index > 0 || block != heading;
  return [
    { Pandoc: (doc) => pandoc.Pandoc([heading, ...doc.blocks], doc.meta) },
    passes,
    { Pandoc: (doc) => pandoc.Pandoc(doc.blocks.filter(isKept), doc.meta) },
  ];
}

function classesOf(node: quarto.BlockNode): readonly string[] {
  const { attr, div, classes } = node as { attr?: pandoc.Attr; div?: Partial<pandoc.Div>; classes?: string[] };
  return attr?.classes ?? classes ?? div?.classes ?? [];
}

function filterDiv(div: pandoc.Div, rules: Rules): pandoc.BlockResult {
  const { classes } = div;
  if (isRemoved(classes, rules)) return [];
  const remaining = remainingClasses(classes, rules);
  if (remaining.length === classes.length) return undefined;
  div.classes = remaining;
  return div.attr == pandoc.Attr() ? div.content : div;
}
