import { warn } from "tsfilter";
import { mentions } from "../_shared/scan";
import { wordsOf } from "../_shared/text";
import type { Kind } from "./kinds";
import type { Page } from "./page";
import { isRemoved, type Rules } from "./rules";

/** The pass that warns, once for each kind, of an element that stays though it has a class to remove. */
export function warnOfRemaining(page: Page, rules: Rules): pandoc.Filter {
  const warned: string[] = [];
  const check = (what: string, kind: Kind | undefined, classes: readonly string[]): void => {
    const name = classes.find((each) => isRemoved([each], rules));
    if (name === undefined || warned.includes(what)) return;
    warned.push(what);
    const remedy =
      kind === undefined
        ? "Put it in a div, or in a span and list that in tsfilter.remove-from."
        : `To remove it, add "${kind}" to tsfilter.remove-from.`;
    warn(`In ${page.name}, ${what} of class "${name}" stays in the document. ${remedy}`);
  };
  const checker = (what: string, kind?: Kind) => (element: { classes: readonly string[] }) =>
    check(what, kind, element.classes);
  const pass: pandoc.TypewiseFilter = {
    Div: checker("a div", "div"),
    Span: checker("a span", "span"),
    Code: checker("code", "code"),
    CodeBlock: checker("a code block", "code"),
    Header: checker("a heading", "section"),
    Link: checker("a link"),
    Image: checker("an image"),
    Figure: checker("a figure"),
    Table: checker("a table"),
  };
  if (mentions(page, "class=")) {
    pass.RawBlock = pass.RawInline = ({ format, text }: pandoc.RawBlock | pandoc.RawInline) =>
      format === "html" && !text.startsWith("<!--") ? check("raw HTML", undefined, classesIn(text)) : undefined;
  }
  return pass;
}

function classesIn(html: string): string[] {
  const values = html.split("class=").map((text, index) => (index === 0 ? "" : leadingValue(text)));
  return wordsOf(values.join(" ").replace(/["']/g, " "));
}

/** An attribute's value, quoted or bare. A pattern with alternatives would link an engine. */
function leadingValue(text: string): string {
  const quote = ['"', "'"].find((mark) => text.startsWith(mark));
  return quote === undefined ? text.replace(/[^\w-][^]*/, "") : (text.split(quote)[1] ?? "");
}
