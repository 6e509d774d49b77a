import { printHtml } from "./html-print.js";
import { elementsOf, parseHtml, rewrite, textIn, type HtmlElement, type HtmlNode } from "./html-tree.js";
import { quartoRules } from "./quarto-page.js";

export function normalizeHtml(html: string): string {
  const versionRules = [plainCode, plainRows, plainNotes, plainTasks, plainFigures, plainLineBlocks, plainStyle];
  return printHtml(rewrite(parseHtml(html), [...quartoRules, ...versionRules])).join("\n");
}

/** Each release colours code a little differently. */
function plainCode(element: HtmlElement): void {
  if (element.tag === "code" && element.classes.has("sourceCode")) element.children = [textIn(element)];
}

function plainRows({ tag, classes }: HtmlElement): void {
  if (tag === "tr") for (const name of ["header", "odd", "even"]) classes.delete(name);
}

function plainNotes(element: HtmlElement): void {
  if (element.attributes.get("role") === "doc-endnote") element.attributes.delete("role");
  if (element.attributes.get("role") !== "doc-endnotes") return;
  element.tag = "section";
  if (element.attributes.get("id") === "footnotes") element.attributes.delete("id");
  element.children = element.children.filter((child) => typeof child === "string" || child.tag !== "hr");
}

function plainTasks(element: HtmlElement): HtmlNode[] | undefined {
  const isCheckbox = (node?: HtmlElement): boolean => node?.attributes.get("type") === "checkbox";
  if (isCheckbox(element)) element.attributes.delete("disabled");
  if (element.tag === "ul") element.classes.delete("task-list");
  if (element.tag === "label" && isCheckbox(elementsOf(element.children)[0])) return element.children;
  element.children = element.children.map((child, index) => {
    const before = element.children[index - 1];
    return typeof child === "string" && typeof before === "object" && isCheckbox(before) ? child.trimStart() : child;
  });
  return undefined;
}

/** pandoc 2 puts a figure's identifier on its image, and Quarto drops alternative text that repeats the caption. */
function plainFigures({ tag, attributes, children }: HtmlElement): void {
  if (tag === "figcaption") attributes.delete("aria-hidden");
  if (tag === "img" && attributes.get("role") === "img") attributes.delete("role");
  const image = tag === "figure" ? elementsOf(children).find((child) => child.tag === "img") : undefined;
  const caption = elementsOf(children).find((child) => child.tag === "figcaption");
  if (caption && image?.attributes.get("alt") === textIn(caption)) image.attributes.delete("alt");
  const identifier = image?.attributes.get("id");
  if (identifier === undefined || attributes.has("id")) return;
  attributes.set("id", identifier);
  image?.attributes.delete("id");
}

/** pandoc 2.17 writes a line block as a paragraph. */
function plainLineBlocks(element: HtmlElement): void {
  if (element.tag === "div" && element.classes.delete("line-block")) element.tag = "p";
}

function plainStyle({ attributes }: HtmlElement): void {
  const style = attributes.get("style");
  if (style !== undefined)
    attributes.set(
      "style",
      style
        .trim()
        .replace(/ ?([:;]) ?/g, "$1")
        .replace(/;$/, ""),
    );
}
