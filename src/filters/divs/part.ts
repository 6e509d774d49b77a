import { isQuarto } from "tsfilter";
import { definePart, type Part } from "../_shared/pipeline";
import { mentions, mentionsElement } from "../_shared/scan";
import { filterHtmlDivs } from "./html";
import { isRemoved, remainingClasses, type Rules } from "./rules";

export interface DivsOptions {
  /** The default of `tsfilter.promote`. */
  readonly promote?: string | readonly string[];
  /** The default of `tsfilter.remove`. */
  readonly remove?: string | readonly string[];
}

export function divsPart(defaults: DivsOptions = {}): Part {
  return definePart({ promote: { type: "list" }, remove: { type: "list" } }, (options) => {
    const rules: Rules = {
      promote: classNames(options.promote ?? defaults.promote),
      remove: classNames(options.remove ?? defaults.remove),
    };
    if (rules.promote.length + rules.remove.length === 0) return {};
    return {
      prepare: (source) => {
        const pass: pandoc.TypewiseFilter = {};
        if (mentionsElement(source, "Div")) pass.Div = (div) => filterDiv(div, rules);
        if (mentions(source, "<div", "<DIV")) pass.Blocks = (blocks) => filterHtmlDivs(blocks, rules);
        // After the phase pre-ast, callouts and tabsets are no longer divs.
        if (isQuarto()) pass.CustomBlock = (node) => (isRemoved(classesOf(node), rules) ? [] : undefined);
        return pass;
      },
    };
  });
}

/** `-M` cannot give a list in one go, so commas and spaces separate classes too. */
function classNames(given: string | readonly string[] = []): string[] {
  const names: string[] = [];
  const text = typeof given === "string" ? given : table.concat(given as string[], " ");
  for (const [name] of string.gmatch(text, "[^, \n.][^, \n]*")) names.push(name);
  return names;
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
