import { isFormat, recover, warn, type OnError, type PlainValue } from "tsfilter";
import { definePart, type ErrorOptions, type Part } from "../_shared/pipeline";
import { setContextPage } from "./formats/context";
import { setHtmlPage } from "./formats/html";
import { setLatexPage } from "./formats/latex";
import { setOfficePage } from "./formats/office";
import { setTypstPage } from "./formats/typst";
import { carryGeometry, readPage, type Page } from "./page";
import { setting } from "./settings";
import type { Side } from "./sides";

export interface MarginsOptions extends ErrorOptions {
  /** The default of `tsfilter.margins`. */
  readonly margins?: string | Readonly<Partial<Record<Side | "x" | "y", string>>>;
  /** The default of `tsfilter.paper`. */
  readonly paper?: string | { readonly width: string; readonly height: string };
}

/** Among other parts, a `geometry` alone may be meant for LaTeX only, so a format without pages gets no warning. */
export function marginsPart(defaults: MarginsOptions = {}, { isAlone = false } = {}): Part {
  return definePart({ margins: { type: "any" }, paper: { type: "any" } }, (options, { meta }) => {
    const margins = options.margins ?? (defaults.margins as PlainValue | undefined);
    const paper = options.paper ?? (defaults.paper as PlainValue | undefined);
    const carries = setting(meta, "geometry") !== undefined && (isAlone || takesGeometryOver());
    if (margins === undefined && paper === undefined && !carries) return {};
    const onError = (options as Record<string, unknown>)["on-error"] as OnError;
    return {
      finish: () => ({
        Pandoc: (doc) => {
          const placeholder = recover(onError, "block", () => setPage(doc, readPage(margins, paper)));
          if (placeholder !== undefined) doc.blocks.unshift(placeholder);
          return doc;
        },
      }),
    };
  });
}

function setPage(doc: pandoc.Pandoc, asked: Page): undefined {
  const { meta } = doc;
  if (FORMAT === "latex") setLatexPage(meta, asked);
  else if (FORMAT === "context") setContextPage(meta, carryGeometry(asked, meta, true));
  else if (FORMAT === "typst") setTypstPage(meta, carryGeometry(asked, meta, true));
  else if (isWebPage()) setHtmlPage(doc, carryGeometry(asked, meta, false));
  else if (FORMAT === "docx" || FORMAT === "odt" || FORMAT === "fodt") setOfficePage(doc, asked);
  else if (!isWithoutPage(asked)) {
    warn(`The margins and the paper cannot be set in ${FORMAT}, only in LaTeX, ConTeXt, Typst, HTML, docx and odt.`);
  }
}

/** An e-book has no page, and Beamer follows a geometry by itself. */
function isWithoutPage({ paper, margins }: Page): boolean {
  return isFormat("epub") || (FORMAT === "beamer" && paper === undefined && Object.keys(margins).length === 0);
}

function takesGeometryOver(): boolean {
  return FORMAT === "context" || FORMAT === "typst" || isWebPage();
}

function isWebPage(): boolean {
  return FORMAT === "html" || FORMAT === "html5" || FORMAT === "html4" || FORMAT === "chunkedhtml";
}
