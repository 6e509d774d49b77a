import { chapterHeading, isQuarto, type FilterLike } from "tsfilter";
import { definePart, type Part } from "../_shared/pipeline";
import { mentions, mentionsElement } from "../_shared/scan";
import { filterHtmlDivs } from "./html";
import { kindsAmong, removeOthers, type Kind } from "./kinds";
import { warnOfRemaining } from "./remaining";
import { isRemoved, remainingClasses, type Rules } from "./rules";

export interface DivsOptions {
  /** The default of `tsfilter.promote`. */
  readonly promote?: string | readonly string[];
  /** The default of `tsfilter.remove`. */
  readonly remove?: string | readonly string[];
  /** The default of `tsfilter.remove-from`: the kinds of element that `remove` applies to. */
  readonly removeFrom?: Kind | readonly Kind[];
}

export function divsPart(defaults: DivsOptions = {}): Part {
  return definePart(
    { promote: { type: "list" }, remove: { type: "list" }, "remove-from": { type: "list" } },
    (options) => {
      const rules: Rules = {
        promote: classNames(options.promote ?? defaults.promote),
        remove: classNames(options.remove ?? defaults.remove),
      };
      const kinds = kindsAmong(classNames(options["remove-from"] ?? defaults.removeFrom ?? "div"));
      const forDivs = kinds.includes("div") ? rules : { ...rules, remove: [] };
      if (rules.promote.length + rules.remove.length === 0) return {};
      return {
        prepare: (source) => {
          const pass: pandoc.TypewiseFilter = {};
          if (mentionsElement(source, "Div")) pass.Div = (div) => filterDiv(div, forDivs);
          if (mentions(source, "<div", "<DIV")) pass.Blocks = (blocks) => filterHtmlDivs(blocks, forDivs);
          // After the phase pre-ast, callouts and tabsets are no longer divs.
          if (isQuarto()) pass.CustomBlock = (node) => (isRemoved(classesOf(node), forDivs) ? [] : undefined);
          const heading = source.inclusion === undefined ? chapterHeading(source.job.doc.meta) : undefined;
          const passes = [pass, removeOthers(kinds, rules), warnOfRemaining(source, rules)];
          if (heading !== undefined && isRemoved(heading.classes, rules)) return withHeading(heading, passes);
          return mentions(source, ...rules.remove) ? passes : pass;
        },
      };
    },
  );
}

/** Runs passes with a chapter's heading back in its place. */
function withHeading(heading: pandoc.Header, passes: FilterLike): FilterLike {
  return [
    { Pandoc: ({ blocks, meta }) => pandoc.Pandoc([heading, ...blocks], meta) },
    passes,
    { Pandoc: ({ blocks, meta }) => pandoc.Pandoc(blocks[0] == heading ? blocks.slice(1) : blocks, meta) },
  ];
}

/** `-M` cannot give a list in one go, so commas and spaces separate classes too. */
function classNames(given: string | readonly string[] = []): string[] {
  const text = typeof given === "string" ? given : given.join(" ");
  // In `_quarto.yml`, Quarto takes a word for a path if there is such a folder, and a chapter gets "../solution".
  return text
    .split(/[, \n]/)
    .map((name) => name.replace(/^[./\\]+/, ""))
    .filter((name) => name !== "");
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
