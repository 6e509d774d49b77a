import {
  attr,
  escapeHtml,
  escapeUrl,
  isFormat,
  isQuarto,
  plainValue,
  quartoOption,
  setCodeText,
  typedValue,
} from "tsfilter";
import { blockPlaceholder } from "../_shared/placeholders";
import { lineOf } from "../_shared/line";
import { fileAsUrl, rebasePath, withoutScheme } from "../_shared/paths";
import type { Source } from "../_shared/source";
import type { Listing } from "./listing";

export const LISTING_OPTIONS = { base: { type: "path" } } as const;

/** What the document says about all its listings. */
export interface ListingSettings {
  readonly base: string;
  readonly fold: string | undefined;
  readonly summary: string | undefined;
}

export function listingSettings(meta: pandoc.Meta, option?: string, fallback = ""): ListingSettings {
  const scalar = (value: unknown): string | undefined =>
    typeof value === "string" || typeof value === "boolean" ? `${value}` : undefined;
  const topLevel = meta.base === undefined ? undefined : scalar(typedValue(meta.base));
  return {
    base: option ?? topLevel ?? fallback,
    fold: scalar(quartoOption("code-fold") ?? plainValue(meta["code-fold"])),
    summary: scalar(plainValue(meta["code-summary"])),
  };
}

/** Fills a code block with a listing, and returns it with what goes around it. */
export function presentListing(
  source: Source,
  code: pandoc.CodeBlock,
  listing: Listing,
  settings: ListingSettings,
): pandoc.Block[] {
  setCodeText(code, listing.text);
  const { attributes, classes } = code;
  if (listing.firstLine !== undefined && attributes.startFrom === undefined && isNumbered(code)) {
    attributes.startFrom = `${listing.firstLine}`;
  }
  const base = attributes.base;
  if (base !== undefined) attributes.base = undefined;
  if (!classes.includes("includeLink")) return folded(code, settings);
  code.attr = attr(code).removeClass("includeLink").build();
  return [...folded(code, settings), blockPlaceholder(source, [linkTo(source, listing.path, base ?? settings.base)])];
}

/** Quarto counts an annotation's line from `startFrom`, which would puzzle a reader who sees no numbers. */
function isNumbered({ classes, attributes }: pandoc.CodeBlock): boolean {
  if (isQuarto() && !canShowNumbers()) return false;
  if (classes.some((name) => name === "numberLines" || name === "number-lines" || name === "number")) return true;
  if (!isQuarto() || classes.length === 0) return false;
  const setting = attributes["code-line-numbers"] ?? quartoOption("code-line-numbers") ?? false;
  return setting !== false && setting !== "false" && setting !== "0";
}

function canShowNumbers(): boolean {
  return isFormat("typst") ? quarto.version >= pandoc.types.Version("1.9") : !isFormat("docx", "odt", "pptx", "gfm");
}

function linkTo(source: Source, path: string, base: string): pandoc.Block {
  const isAbsolute = /^[/\\]/.test(path) || /^[a-z]:[/\\]/i.test(path);
  const url = fileAsUrl(isAbsolute ? path : rebasePath(source, path));
  const target = isAbsolute || base === "" ? localTarget(url) : base + url;
  const name = pandoc.Str(pandoc.path.filename(path));
  // If a link is one word that spells its target, LaTeX shows the target instead, with its percent signs.
  const text = isFormat("latex") && target.includes("%") ? pandoc.Span([name]) : name;
  return lineOf([pandoc.Link([text], target, "", pandoc.Attr("", ["includeCodeLink"]))]);
}

/** Pdflatex stops at a link to a file whose name is not ASCII. */
function localTarget(url: string): string {
  return withoutScheme(isFormat("latex") ? url.replace(/[\u0080-\uffff]+/g, (letters) => escapeUrl(letters)) : url);
}

function folded(code: pandoc.CodeBlock, settings: ListingSettings): pandoc.Block[] {
  const { attributes } = code;
  const fold = attributes["code-fold"] ?? settings.fold;
  if (fold === undefined || ["false", "0", "none"].includes(fold)) return [code];
  if (isQuarto()) {
    // Quarto folds only the code of cells.
    code.attr = attr(code).addClass("cell-code").build();
    return [code];
  }
  if (!isFormat("html")) return [code];
  const summary = escapeHtml(attributes["code-summary"] ?? settings.summary ?? "Code");
  code.attr = attr(code).remove("code-fold", "code-summary").build();
  const start = `<details class="code-fold"${fold === "show" ? " open" : ""}>\n<summary>${summary}</summary>`;
  return [pandoc.RawBlock("html", start), code, pandoc.RawBlock("html", "</details>")];
}
