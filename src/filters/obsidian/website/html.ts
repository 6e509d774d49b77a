import { escapeHtml, FilterError, readText } from "tsfilter";
import { underBase } from "../links/urls";
import { diagramBlock } from "../media/diagrams";
import { breadcrumbs, navigation } from "./navigation";
import type { Options } from "./options";
import type { Page, Publication } from "./publication";
import { STYLESHEET, TEMPLATE } from "./theme";

/** How the pages of a site are written. */
export interface Target {
  render: (publication: Publication, page: Page) => string;
  /** Writes the files that are no pages. */
  finish: (publication: Publication) => void;
}

export const STYLESHEET_FILE = "tsfilter.css";

function templateOf(file: string | undefined): pandoc.Template {
  const text = file === undefined ? TEMPLATE : readText(file);
  try {
    return pandoc.template.compile(text, file);
  } catch (failure) {
    throw new FilterError(`Cannot use the template ${file}: ${(failure as Error).message}`);
  }
}

export function htmlTarget(options: Options): Target {
  const stylesheet = options.css === undefined ? STYLESHEET : readText(options.css);
  const template = templateOf(options.template);
  const raw = (html: string): pandoc.Inlines => pandoc.Inlines(html === "" ? [] : [pandoc.RawInline("html", html)]);
  const attribute = (text: string): pandoc.Inlines => raw(escapeHtml(text));
  const render = (publication: Publication, { title, blocks, entry, meta = pandoc.Meta({}) }: Page): string => {
    const body = pandoc.Blocks(blocks).walk({
      CodeBlock: (code) => {
        if (!code.classes.includes("mermaid")) return undefined;
        meta.mermaid = true;
        return diagramBlock(code);
      },
    });
    meta.title = pandoc.Inlines(title);
    meta.pagetitle = attribute(title);
    meta["site-title"] = attribute(publication.contents.folders.get("")?.title ?? "");
    meta.home = attribute(publication.addresses.ofFolder("").url);
    meta.css = attribute(underBase(options.baseUrl, STYLESHEET_FILE));
    meta.navigation = raw(navigation(publication, entry));
    meta.breadcrumbs = raw(breadcrumbs(publication, entry));
    for (const key of ["description-meta", "body-classes"]) {
      const text = meta[key];
      if (text !== undefined) meta[key] = attribute(pandoc.utils.stringify(text));
    }
    return pandoc.write(pandoc.Pandoc(body, meta), "html", {
      template,
      html_math_method: "mathml",
      wrap_text: "wrap-none",
    });
  };
  return { render, finish: ({ output }) => output.write(STYLESHEET_FILE, stylesheet) };
}
