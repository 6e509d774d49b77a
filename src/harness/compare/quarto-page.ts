import { parse, type DefaultTreeAdapterTypes as Parsed } from "parse5";
import { elementsOf, type HtmlElement, type HtmlNode, type HtmlRule } from "./html-tree.js";

/** The part of a Quarto page that comes from the document's body: no head, navigation, title block or theme scripts. */
export function pageBody(page: string): string {
  const all = descendants(parse(page, { sourceCodeLocationInfo: true }));
  const has = (name: string, value: string) => (element: Parsed.Element) =>
    element.attrs.some((attribute) => attribute.name === name && attribute.value === value);
  const container =
    all.find(has("id", "quarto-document-content")) ??
    all.find(has("class", "slides")) ??
    all.find(({ tagName }) => tagName === "body");
  const { startTag, endTag, endOffset = page.length } = container?.sourceCodeLocation ?? {};
  const frame = ["title-block-header", "title-slide", "quarto-html-after-body"];
  const pieces: string[] = [];
  let position = startTag?.endOffset ?? 0;
  for (const element of container ? descendants(container) : []) {
    const place = element.sourceCodeLocation;
    if (!place || !frame.some((id) => has("id", id)(element))) continue;
    pieces.push(page.slice(position, place.startOffset));
    position = place.endOffset;
  }
  pieces.push(page.slice(position, endTag?.startOffset ?? endOffset));
  return `${pieces.join("").trim()}\n`;
}

function descendants(parent: Parsed.ParentNode): Parsed.Element[] {
  return parent.childNodes.flatMap((child) => ("tagName" in child ? [child, ...descendants(child)] : []));
}

/** Undoes what Quarto does to every page, so that plain content compares equal to pandoc's. */
export const quartoRules: readonly HtmlRule[] = [
  withoutThemeClasses,
  withoutControls,
  withoutFigureFrames,
  withoutSections,
];

const themeClasses = new Map([
  ["blockquote", ["blockquote"]],
  ["figure", ["figure"]],
  ["img", ["img-fluid", "figure-img"]],
  ["pre", ["code-with-copy"]],
  ["table", ["table", "caption-top"]],
]);

function withoutThemeClasses({ tag, classes, attributes }: HtmlElement): void {
  for (const name of ["anchored", ...(themeClasses.get(tag) ?? [])]) classes.delete(name);
  attributes.delete("data-anchor-id");
  attributes.delete("data-quarto-table-cell-role");
}

function withoutControls({ classes, attributes, children }: HtmlElement): HtmlNode[] | undefined {
  if (classes.has("code-copy-button") || classes.has("quarto-appendix-heading")) return [];
  if (classes.has("code-copy-outer-scaffold") || attributes.get("id") === "quarto-appendix") return children;
  return undefined;
}

function withoutFigureFrames({ classes, attributes, children }: HtmlElement): HtmlNode[] | undefined {
  const [figure, ...others] = elementsOf(children);
  const isPlain = classes.size === 2 && classes.has("quarto-figure") && classes.has("quarto-figure-center");
  if (!isPlain || figure?.tag !== "figure" || others.length > 0) return undefined;
  figure.children = figure.children.flatMap((child) =>
    typeof child === "object" && child.tag === "p" ? child.children : child,
  );
  figure.attributes = new Map([...figure.attributes, ...attributes]);
  return [figure];
}

/** Quarto wraps each heading and its text in a section, which takes the heading's identifier. */
function withoutSections({ tag, classes, attributes, children }: HtmlElement): HtmlNode[] | undefined {
  const [heading] = elementsOf(children);
  if (tag !== "section" || heading === undefined || !classes.delete(heading.tag.replace("h", "level")))
    return undefined;
  if ([...classes].some((name) => !heading.classes.has(name))) return undefined;
  const identifier = attributes.get("id");
  if (identifier !== undefined) heading.attributes.set("id", identifier);
  return children;
}
