import { includeInHeader, isFile, isQuarto, isWithinRoot, readBytes } from "tsfilter";
import { contains } from "../../_shared/text";
import type { Length } from "../length";
import type { Page } from "../page";
import type { Paper } from "../paper";
import { headerText, setting } from "../settings";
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

export function setHtmlPage(meta: pandoc.Meta, { margins, paper }: Page): void {
  const sides = freeSides(margins, (side) => setting(meta, `margin-${side}`) !== undefined);
  const declarations = [...(paper === undefined ? [] : [`size: ${sizeOf(paper)};`]), ...marginsOf(sides)];
  if (declarations.length === 0) return;
  const page = `@page { ${declarations.join(" ")} }`;
  // A rule in a layer yields to any other, wherever that stands.
  const rules = [hasOwnPageRule(meta) ? `@layer tsfilter { ${page} }` : page];
  if (sides.length > 0) rules.push(`@media print { ${fillPage(meta, sides)} }`);
  includeInHeader(meta, `<style>\n${rules.join("\n")}\n</style>`);
}

function sizeOf({ name = "", width, height }: Paper): string {
  return CSS_PAPERS[name] ?? `${width.text} ${height.text}`;
}

function marginsOf(sides: [Side, Length][]): string[] {
  if (sides.length === 4) return [`margin: ${sides.map(([, length]) => length.text).join(" ")};`];
  return sides.map(([side, length]) => `margin-${side}: ${length.text};`);
}

/** Takes away the space that the host's stylesheet keeps round the text, which would add to the margins. */
function fillPage(meta: pandoc.Meta, sides: [Side, Length][]): string {
  const declarations = sides.map(([side]) => `padding-${side}: 0;`);
  const isAcross = sides.some(([side]) => side === "left" || side === "right");
  if (isAcross && setting(meta, "maxwidth") === undefined) declarations.push("max-width: none;");
  const body = `body { ${declarations.join(" ")} }`;
  return isQuarto() && isAcross ? `${body} #quarto-content.page-columns { display: block; }` : body;
}

function hasOwnPageRule(meta: pandoc.Meta): boolean {
  const stylesheets = textOf(setting(meta, "css"), "\n").split("\n");
  const local = stylesheets.filter((file) => file !== "" && isWithinRoot(file) && isFile(file));
  return contains(headerText(meta), "@page") || local.some((file) => contains(readBytes(file), "@page"));
}
