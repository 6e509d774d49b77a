import { includeInHeader, isQuarto } from "tsfilter";
import type { Length } from "../length";
import type { Page } from "../page";
import type { Paper } from "../paper";
import { headerText, setting, textIn, variable } from "../settings";
import { freeSides, type Side } from "../sides";
import { textOf } from "../values";

const CSS_PAPERS: Record<string, string | undefined> = {
  a3: "A3",
  a4: "A4",
  a5: "A5",
  b4: "B4",
  b5: "B5",
  letter: "letter",
  legal: "legal",
};

export function setHtmlPage(doc: pandoc.Pandoc, { margins, paper }: Page): void {
  const { meta } = doc;
  const own = ownPageProperties(meta);
  const sides = freeSides(margins, (side) => {
    return own.has("margin") || own.has(`margin-${side}`) || setting(meta, `margin-${side}`) !== undefined;
  });
  const declarations = [
    ...(paper === undefined || own.has("size") ? [] : [`size: ${sizeOf(paper)};`]),
    ...marginsOf(sides),
  ];
  if (declarations.length === 0) return;
  const rules = [`@page { ${declarations.join(" ")} }`];
  if (sides.length > 0) rules.push(`@media print { ${fillPage(meta, sides)} }`);
  const style = `<style>\n${rules.join("\n")}\n</style>`;
  // With --include-in-header, pandoc leaves the head to the writer. Browsers take a style in the body as well.
  if (isQuarto() || variable("header-includes") === undefined) includeInHeader(meta, style);
  else doc.blocks.push(pandoc.RawBlock("html", style));
}

function sizeOf({ name = "", width, height }: Paper): string {
  return CSS_PAPERS[name] ?? `${width.text} ${height.text}`;
}

function marginsOf(sides: [Side, Length][]): string[] {
  if (sides.length < 4) return sides.map(([side, length]) => `margin-${side}: ${length.text};`);
  const lengths = sides.map(([, length]) => length.text);
  return [`margin: ${lengths.every((text) => text === lengths[0]) ? lengths[0] : lengths.join(" ")};`];
}

/** Takes away the space that the host's stylesheet keeps round the text, which would add to the margins. */
function fillPage(meta: pandoc.Meta, sides: [Side, Length][]): string {
  const declarations = sides.map(([side]) => `padding-${side}: 0;`);
  const isAcross = sides.some(([side]) => side === "left" || side === "right");
  if (isAcross && setting(meta, "maxwidth") === undefined) declarations.push("max-width: none;");
  const body = `body { ${declarations.join(" ")} }`;
  return isQuarto() && isAcross ? `${body} #quarto-content.page-columns { display: block; }` : body;
}

/** What the writer's own `@page` rules set. They come earlier in the head, so they win only by being left alone. */
function ownPageProperties(meta: pandoc.Meta): Set<string> {
  const stylesheets = textOf(setting(meta, "css"), "\n").split("\n");
  const css = [headerText(meta), ...stylesheets.map((file) => textIn(file))].join("\n");
  const properties = new Set<string>();
  for (const [, declarations] of css.replace(/\/\*.*?\*\//gs, "").matchAll(/@page\s*\{([^{}]*)/g)) {
    for (const [, name] of declarations.matchAll(/([a-zA-Z-]+)\s*:/g)) properties.add(name);
  }
  return properties;
}
