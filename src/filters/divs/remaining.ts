import { warn } from "tsfilter";
import { mentions } from "../_shared/scan";
import type { Kind } from "./kinds";
import type { Page } from "./page";
import { isRemoved, type Rules } from "./rules";
import { splitAtClasses } from "./tags";

/** The pass that warns, once for each kind, of an element that stays though it has a class to remove. */
export function warnOfRemaining(page: Page, rules: Rules): pandoc.Filter {
  const warned: string[] = [];
  const check = (what: string, kind?: Kind) => (element: { classes: readonly string[] }) => {
    const name = element.classes.find((each) => isRemoved([each], rules));
    if (name === undefined || warned.includes(what)) return;
    warned.push(what);
    const remedy =
      kind === undefined
        ? "Put it in a div, or in a span and list that in tsfilter.remove-from."
        : `To remove it, add "${kind}" to tsfilter.remove-from.`;
    warn(`In ${page.name}, ${what} of class "${name}" stays in the document. ${remedy}`);
  };
  const pass: pandoc.TypewiseFilter = {
    Div: check("a div", "div"),
    Span: check("a span", "span"),
    Code: check("code", "code"),
    CodeBlock: check("a code block", "code"),
    Header: check("a heading", "section"),
    Link: check("a link"),
    Image: check("an image"),
    Figure: check("a figure"),
    Table: check("a table"),
  };
  if (mentions(page, "class=")) {
    pass.RawBlock = pass.RawInline = (raw: pandoc.RawBlock | pandoc.RawInline) => {
      if (raw.format !== "html" || raw.text.startsWith("<!--")) return;
      raw.text
        .split("<")
        .map((tag) => splitAtClasses(tag))
        .forEach(check("raw HTML"));
    };
  }
  return pass;
}
