import type { HtmlElement, HtmlNode } from "./html-tree.js";

const blocks = new Set(
  `address article aside blockquote body caption col colgroup dd details div dl dt fieldset figcaption figure footer
  form h1 h2 h3 h4 h5 h6 head header hr html li link main meta nav ol p pre script section style summary table tbody td
  tfoot th thead title tr ul`.split(/\s+/),
);
const empty = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
const verbatim = new Set(["pre", "script", "style", "textarea"]);

/** One block a line, indented, with sorted attributes and only the white space that a browser heeds. */
export function printHtml(nodes: readonly HtmlNode[], indent = ""): string[] {
  const lines: string[] = [];
  let inlines: HtmlNode[] = [];
  const endLine = (): void => {
    const text = printLine(inlines);
    if (text !== "") lines.push(indent + text);
    inlines = [];
  };
  for (const node of nodes) {
    if (!isBlock(node)) {
      inlines.push(node);
      continue;
    }
    endLine();
    lines.push(printBlock(node, indent));
  }
  endLine();
  return lines;
}

function isBlock(node: HtmlNode): node is HtmlElement {
  return typeof node !== "string" && blocks.has(node.tag);
}

function printBlock(element: HtmlElement, indent: string): string {
  if (verbatim.has(element.tag) || empty.has(element.tag)) return indent + printInlines([element], true);
  const [open, close] = [openingTag(element), `</${element.tag}>`];
  if (!element.children.some(isBlock)) return indent + open + printLine(element.children) + close;
  return [indent + open, ...printHtml(element.children, `${indent}  `), indent + close].join("\n");
}

function printLine(nodes: readonly HtmlNode[]): string {
  return printInlines(nodes, false)
    .replace(/^ | $/g, "")
    .replace(/ ?<br> ?/g, "<br>");
}

function printInlines(nodes: readonly HtmlNode[], keepsSpace: boolean): string {
  let printed = "";
  let text = "";
  for (const node of [...nodes, undefined]) {
    if (typeof node === "string") {
      text += node;
      continue;
    }
    printed += escape(keepsSpace ? text : text.replace(/[ \t\n]+/g, " "));
    text = "";
    if (node !== undefined) printed += printElement(node, keepsSpace);
  }
  return printed;
}

function printElement(element: HtmlElement, keepsSpace: boolean): string {
  if (element.tag === "!--") return `<!--${printInlines(element.children, false)}-->`;
  if (empty.has(element.tag)) return openingTag(element);
  const content = printInlines(element.children, keepsSpace || verbatim.has(element.tag));
  return `${openingTag(element)}${content}</${element.tag}>`;
}

function openingTag({ tag, attributes, classes }: HtmlElement): string {
  const all = [...attributes, ...(classes.size > 0 ? [["class", [...classes].sort().join(" ")] as const] : [])];
  const printed = all.map(([name, value]) => ` ${name}="${escape(value).replaceAll('"', "&quot;")}"`);
  return `<${tag}${printed.sort().join("")}>`;
}

function escape(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("\u00a0", "&nbsp;");
}
