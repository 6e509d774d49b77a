import { applyFilter } from "tsfilter";
import type { Source } from "../../_shared/source";
import { pushText, typedText } from "../text/inlines";
import { isImage, isMedia } from "../text/names";
import { recall, replaceInBlocks } from "./retyped";
import { asElement, fromElement, wikilinkInText, type Wikilink } from "./wikilinks";

type Inline = pandoc.Inline;

export function hasEmbedAttributes(text: string): boolean {
  return text.includes("]]{") && /!\[\[.*?\]\]\{/.test(text);
}

/** Gives each `![[a.svg]]{#fig-a}` its attributes. Pandoc's readers drop them, leave them as text, or make a span. */
export function restoreEmbedAttributes(source: Source, text: string, blocks: pandoc.Block[]): pandoc.Block[] {
  const typed: string[] = [];
  const retyped = text.replace(
    /(!\[\[[^\]|\n]+)[^\]\n]*\]\](\{[^{}\n]*\})/g,
    (_, start: string, attributes: string) => `${start}|tsfilter${typed.push(attributes)}]]`,
  );
  const attributesOf = recall(source, retyped, ({ path, label }) => ({
    path,
    detail: typed[Number(/^tsfilter(\d+)$/.exec(typedText(label))?.[1] ?? 0) - 1] ?? "",
  }));
  return replaceInBlocks(applyFilter({ Inlines: withoutTypedAttributes }, blocks), (link) => {
    const [span] = pandoc.utils.blocks_to_inlines(pandoc.read(`[]${attributesOf(link) ?? ""}`, "markdown").blocks);
    return span?.t === "Span" && isShown(link) ? asElement({ ...link, embed: true, attr: span.attr }) : undefined;
  });
}

function isShown(link: Wikilink | undefined): boolean {
  return link !== undefined && (isImage(link.path) || isMedia(link.path));
}

/** Leaves a plain embed where a reader has kept the attributes in some form. */
function withoutTypedAttributes(inlines: readonly Inline[]): Inline[] {
  const output: Inline[] = [];
  for (let index = 0; index < inlines.length; index++) {
    const inline = inlines[index];
    const inner = inline.t === "Span" ? `[${typedText(inline.content)}]` : "";
    const before = inline.t === "Str" && inline.text.includes("{") ? inline.text.split("{")[0] : undefined;
    const isOpening = before !== undefined && endsInEmbed(output, before);
    const last = isOpening ? inlines.findIndex((each, at) => at >= index && typedText([each]).includes("}")) : -1;
    if (isShown(wikilinkInText(inner))) output.push(...pandoc.Inlines(inner));
    else if (last < 0) output.push(inline);
    else pushText(output, `${before}${typedText([inlines[(index = last)]]).replace(/^[^}]*\}/, "")}`);
  }
  return output;
}

function endsInEmbed(inlines: Inline[], text: string): boolean {
  const last = inlines.at(-1);
  if (text === "" && last?.t === "Image") return isShown(fromElement(last));
  return isShown(wikilinkInText(/\[\[[^[\]]*\]\]$/.exec(typedText(inlines) + text)?.[0] ?? ""));
}
