import { includeInHeader, isQuarto, warn } from "tsfilter";
import type { Page } from "../page";
import type { Paper } from "../paper";
import { setting, variable } from "../settings";
import { freeSides, type Margins, type Side } from "../sides";
import { isMap, textOf } from "../values";

/** The keys of Typst's `margin` that decide each side. */
const KEYS: Record<Side, string[]> = {
  top: ["top", "y", "rest"],
  right: ["right", "x", "inside", "outside", "rest"],
  bottom: ["bottom", "y", "rest"],
  left: ["left", "x", "inside", "outside", "rest"],
};

/** Pandoc's and Quarto's templates have this margin only until any side is set. */
const TEMPLATE_MARGIN = "1.25in";

export function setTypstPage(meta: pandoc.Meta, { margins, paper }: Page): void {
  setMargins(meta, margins);
  if (paper?.name !== undefined) meta.papersize = typstName(paper.name);
  const size = paper === undefined ? [] : [`width: ${paper.width.text}`, `height: ${paper.height.text}`];
  // The template of Quarto's books passes neither setting on.
  if (isQuarto() && meta.book !== undefined) overridePage(meta, [...size, ...marginArgument(meta)]);
  else if (paper !== undefined && paper.name === undefined) setSize(meta, paper, size);
}

function marginArgument(meta: pandoc.Meta): string[] {
  const margin = setting(meta, "margin");
  if (margin === undefined || !isMap(margin)) return [];
  const sides = Object.keys(margin).map((key) => `${key}: ${textOf(margin[key])},`);
  return [`margin: (${sides.join(" ")})`];
}

function setMargins(meta: pandoc.Meta, margins: Margins): void {
  const own = setting(meta, "margin");
  if (own !== undefined && (!isMap(own) || variable("margin") !== undefined)) return;
  const sides = freeSides(margins, (side) => KEYS[side].some((key) => own?.[key] !== undefined));
  if (sides.length === 0) return;
  const margin = (own === undefined ? {} : meta.margin) as Record<string, pandoc.MetaValue>;
  for (const [side, length] of sides) margin[side] = length.text;
  if (own === undefined && sides.length < 4) margin.rest = TEMPLATE_MARGIN;
  meta.margin = margin;
}

function typstName(name: string): string {
  if (/^a\d/.test(name)) return name;
  return /^b\d/.test(name) ? `iso-${name}` : `us-${name}`;
}

/**
 * A set rule before the template's loses, and one after the title starts a new page.
 * So this show rule goes down through its set rules, and adds its own just before the first thing that is printed.
 */
function overridePage(meta: pandoc.Meta, settings: readonly string[]): void {
  if (settings.length === 0) return;
  const rule = `#show: doc => {
  let styled = { set text(size: 1em); [x] }.func()
  let is-printed(it) = it != [] and it.func() not in ([ ].func(), parbreak)
  let resize(it) = {
    let printed = if it.func() == [].func() { it.children.filter(is-printed) } else { () }
    if it.func() == styled { styled(resize(it.child), it.styles) }
    else if printed.len() == 1 { resize(printed.first()) }
    else { set page(${settings.join(", ")}); it }
  }
  resize(doc)
}`;
  includeInHeader(meta, rule);
}

/** The templates take only a paper's name. */
function setSize(meta: pandoc.Meta, { width, height }: Paper, size: readonly string[]): void {
  overridePage(meta, size);
  if (["title", "author", "date", "abstract"].some((key) => meta[key] !== undefined) && putsHeaderAfterTitle()) {
    warn(
      `With the Typst template of pandoc ${PANDOC_VERSION}, the title stays on a page of its own, ` +
        `which is not ${width.text} by ${height.text}. Use a named paper or a newer pandoc.`,
    );
  }
}

function putsHeaderAfterTitle(): boolean {
  return PANDOC_VERSION[0] === 3 && PANDOC_VERSION[1] < 4;
}
