import { parse, parseFragment, type DefaultTreeAdapterTypes as Parsed } from "parse5";

/** A plain tree that is easy to rewrite. Text is a string; a comment is an element named `!--`. */
export type HtmlNode = string | HtmlElement;

export interface HtmlElement {
  tag: string;
  attributes: Map<string, string>;
  classes: Set<string>;
  children: HtmlNode[];
}

export function parseHtml(html: string): HtmlNode[] {
  const isPage = /^\s*<(!doctype|html)\b/i.test(html);
  return (isPage ? parse(html) : parseFragment(html)).childNodes.flatMap(simplify);
}

function simplify(node: Parsed.ChildNode): HtmlNode[] {
  if ("value" in node) return [node.value];
  if ("data" in node) return [{ tag: "!--", attributes: new Map(), classes: new Set(), children: [node.data] }];
  if (!("tagName" in node)) return [];
  const attributes = new Map(node.attrs.map(({ name, value }) => [name, value]));
  const classes = new Set(attributes.get("class")?.match(/\S+/g));
  attributes.delete("class");
  const children = ("content" in node ? node.content : node).childNodes.flatMap(simplify);
  return [{ tag: node.tagName, attributes, classes, children }];
}

export function elementsOf(nodes: readonly HtmlNode[]): HtmlElement[] {
  return nodes.filter((node) => typeof node !== "string");
}

export function textIn(node: HtmlNode): string {
  return typeof node === "string" ? node : node.children.map(textIn).join("");
}

/** Changes an element in place, or returns what replaces it. */
export type HtmlRule = (element: HtmlElement) => HtmlNode[] | undefined | void;

/** Applies the rules from the leaves upwards. The first that replaces an element is the last to see it. */
export function rewrite(nodes: readonly HtmlNode[], rules: readonly HtmlRule[]): HtmlNode[] {
  return nodes.flatMap((node) => {
    if (typeof node === "string") return [node];
    node.children = rewrite(node.children, rules);
    for (const rule of rules) {
      const replacement = rule(node);
      if (replacement) return replacement;
    }
    return [node];
  });
}
