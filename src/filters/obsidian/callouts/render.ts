import { includeInHeader, isFormat, isQuarto } from "tsfilter";
import { division } from "../text/blocks";
import { kindOf } from "./kinds";
import type { Callout } from "./parse";
import { calloutCss, LATEX_DEFINITIONS, typstOpening } from "./styles";

type Block = pandoc.Block;

export function renderCallout(callout: Callout, meta: pandoc.Meta): Block {
  if (isQuarto()) return quartoCallout(callout);
  const { name, colour } = kindOf(callout.type);
  const title = titleOf(callout);
  const content = callout.body.length === 0 ? [] : [division("callout-content", callout.body)];
  const attributes: [string, string][] = [["data-callout", callout.type]];
  if (callout.fold !== undefined) attributes.push(["data-callout-fold", callout.fold]);
  if (callout.metadata !== "") attributes.push(["data-callout-metadata", callout.metadata]);
  const box = (blocks: Block[]): Block =>
    pandoc.Div(blocks, pandoc.Attr("", ["callout", `callout-${name}`], attributes));

  if (isFormat("html")) {
    includeInHeader(meta, calloutCss());
    if (callout.fold === undefined) return box([division("callout-title", [pandoc.Plain(title)]), ...content]);
    return box([
      pandoc.RawBlock("html", callout.fold === "+" ? '<details open="open">' : "<details>"),
      pandoc.Plain(between("html", '<summary class="callout-title">', title, "</summary>")),
      ...content,
      pandoc.RawBlock("html", "</details>"),
    ]);
  }
  const heading = (inlines: pandoc.Inline[]): Block =>
    division("callout-title", [pandoc.Para([pandoc.Strong(inlines)])]);
  if (isFormat("latex")) {
    includeInHeader(meta, LATEX_DEFINITIONS);
    return box([
      pandoc.RawBlock("latex", `\\begin{obsidiancallout}{${colour}}`),
      heading(between("latex", "\\textcolor{calloutcolor}{", title, "}")),
      ...content,
      pandoc.RawBlock("latex", "\\end{obsidiancallout}"),
    ]);
  }
  if (!isFormat("typst")) return box([heading(title), ...content]);
  return box([
    pandoc.RawBlock("typst", typstOpening(colour)),
    heading(between("typst", `#text(fill: rgb("#${colour}"))[`, title, "]")),
    ...content,
    pandoc.RawBlock("typst", "]"),
  ]);
}

function between(format: string, opening: string, inlines: pandoc.Inline[], closing: string): pandoc.Inline[] {
  return [pandoc.RawInline(format, opening), ...inlines, pandoc.RawInline(format, closing)];
}

export function titleOf({ title, type }: Callout): pandoc.Inline[] {
  return title.length > 0 ? title : pandoc.Inlines(type.charAt(0).toUpperCase() + type.slice(1).replaceAll("-", " "));
}

/** Two of Obsidian's aliases are types of their own in Quarto. */
export function quartoTypeOf({ type }: Callout): quarto.CalloutType {
  return type === "important" || type === "caution" ? type : kindOf(type).quarto;
}

function quartoCallout(callout: Callout): Block {
  const { type: given, fold } = callout;
  const type = quartoTypeOf(callout);
  return quarto.Callout({
    type,
    // Quarto supplies its own types' titles, in the document's language.
    title: type === given && callout.title.length === 0 ? undefined : pandoc.Inlines(titleOf(callout)),
    content: pandoc.Blocks(callout.body),
    collapse: fold === undefined ? undefined : String(fold === "-"),
  });
}
