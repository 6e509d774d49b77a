import { isFile, readText, writeFile } from "tsfilter";
import { CARDS_CSS } from "../bases/views/cards";
import type { Callout } from "../callouts/parse";
import { quartoTypeOf, titleOf } from "../callouts/render";
import { diagramText } from "../media/diagrams";
import { isImage } from "../text/names";
import type { Entry } from "./contents";
import { STYLESHEET_FILE, type Target } from "./html";
import { addressOf } from "./list-pages";
import type { Options } from "./options";
import type { Page, Publication } from "./publication";
import { NOTE_STYLES } from "./theme";

/** Raw HTML goes between fences, so that Quarto does not look for Markdown in it. */
const DIALECT = "markdown-raw_html-simple_tables-multiline_tables";
const SETTINGS_FILE = "_vault.yml";
/** It is written once, and is the writer's from then on. */
const PROJECT = `project:
  type: website

# The title and the sidebar are in this file, which is written anew each time.
metadata-files:
  - ${SETTINGS_FILE}

format:
  html:
    theme:
      light: cosmo
      dark: darkly
    respect-user-color-scheme: true
    toc: true
`;

/** A callout in Quarto's Markdown, whose title is its first heading. */
export function calloutSource(callout: Callout): pandoc.Block {
  const collapse: [string, string][] = callout.fold === undefined ? [] : [["collapse", String(callout.fold === "-")]];
  return pandoc.Div(
    [pandoc.Header(2, titleOf(callout)), ...callout.body],
    pandoc.Attr("", [`callout-${quartoTypeOf(callout)}`], collapse),
  );
}

export function quartoTarget(options: Options): Target {
  const stylesheet = options.css === undefined ? `${NOTE_STYLES}\n${CARDS_CSS}\n` : readText(options.css);
  const template = pandoc.template.compile("$titleblock$\n\n$body$\n");
  const render = (_: Publication, { title, blocks }: Page): string => {
    // Nothing in a note is run: not a cell, and not a shortcode, which could include any file.
    const doc = pandoc.Pandoc(pandoc.Blocks(blocks).walk({ CodeBlock: inertCode }), {
      title: pandoc.Inlines(title),
      engine: "markdown",
    });
    return pandoc.write(doc, DIALECT, { template, wrap_text: "wrap-none" }).replace(/\{\{+<[^]*?>\}\}+/g, "{$&}");
  };
  const finish = (publication: Publication): void => {
    const { output } = publication;
    output.write(STYLESHEET_FILE, stylesheet);
    output.write(SETTINGS_FILE, `${JSON.stringify(settingsOf(publication), undefined, 2)}\n`);
    if (["yml", "yaml"].every((ending) => !isFile(`${output.folder}/_quarto.${ending}`)))
      writeFile(`${output.folder}/_quarto.yml`, PROJECT);
  };
  return { render, finish };
}

function inertCode(code: pandoc.CodeBlock): pandoc.Block {
  if (code.classes.includes("mermaid"))
    return pandoc.RawBlock("markdown", `\`\`\`{mermaid}\n${diagramText(code)}\n\`\`\`\n`);
  const [language = "default", ...others] = code.classes.map((name) => name.replace(/[{}]/g, ""));
  return pandoc.CodeBlock(code.text, pandoc.Attr(code.identifier, [language || "default", ...others], code.attributes));
}

/** JSON is YAML too. */
function settingsOf(publication: Publication): unknown {
  const { contents, addresses, options } = publication;
  const markdown = (text: string): string => text.replace(/[\\`*_[\]<>$@^~#{}]/g, "\\$&");
  const item = (entry: Entry): unknown => {
    const href = addressOf(publication, entry).file;
    return entry.entries === undefined
      ? { href }
      : { section: markdown(entry.title), href, contents: entry.entries.map(item) };
  };
  const { title = "", entries = [] } = contents.folders.get("") ?? {};
  const items = [...entries.map(item), ...(contents.tags.size > 0 ? [{ href: addresses.ofTag("").file }] : [])];
  const location = options.baseUrl?.includes("://")
    ? { "site-url": options.baseUrl }
    : { "site-path": options.baseUrl };
  const sidebar = { style: "docked", search: true, "collapse-level": 1, contents: items };
  // Quarto does not find a file for itself if its address has a fragment, as a PDF's may.
  const attachments = [...(publication.settings.site?.published.values() ?? [])].map(({ file }) => file);
  const resources = attachments.filter((file) => !isImage(file)).map((file) => file.replace(/[*?[\]{}()!]/g, "?"));
  return { project: { resources }, website: { title: markdown(title), sidebar, ...location }, css: STYLESHEET_FILE };
}
