import { FilterError } from "../errors/filter-error";
import { readUnconfined } from "../files/bytes";
import { decodeText } from "../files/decode";
import { isFile } from "../files/exists";
import { absolutePath, displayPath } from "../files/paths";
import { isFormat } from "./format";
import { appendHeaderInclude, hasHeaderInclude } from "./header-includes";
import { movedStylesheet } from "./header-styles";
import { isQuarto } from "./host";
import { warn } from "./log";
import { sourceFile } from "./source";

/**
 * Adds raw text in the output's format to the header of a standalone document, once however often it is called.
 *
 * Plain pandoc keeps header text in the metadata. Pass the `doc.meta` that `perDocument` or `withOptions` gave you,
 * from any handler, or the metadata that your `Meta` or `Pandoc` handler returns.
 *
 * @example
 * if (isFormat("latex")) includeInHeader(doc.meta, "\\usepackage{soul}");
 */
export function includeInHeader(meta: pandoc.Meta, text: string): void {
  // Quarto would label the text "odt", which pandoc's writer drops.
  if (isQuarto() && !isFormat("opendocument")) {
    if (!quartoHasRecorded(`"text":${quarto.json.encode(text)}`)) quarto.doc.include_text("in-header", text);
    return;
  }
  if (hasHeaderInclude(meta, (existing) => existing === text)) return;
  if (PANDOC_WRITER_OPTIONS.variables["header-includes"] !== undefined) {
    warn(
      "Pandoc ignores a filter's header text when it is given --include-in-header or -V header-includes. " +
        `Move yours to header-includes in the metadata, or add this to it:\n${text}`,
    );
  }
  const rawFormat = ["html", "latex", "opendocument"].find((family) => isFormat(family)) ?? FORMAT;
  appendHeaderInclude(meta, pandoc.RawBlock(rawFormat, text));
}

/** Quarto adds a text as often as it is given. What it has been given so far is in a file, as lines of JSON. */
function quartoHasRecorded(json: string): boolean {
  const journal = os.getenv("QUARTO_FILTER_DEPENDENCY_FILE");
  if (journal === undefined || !isFile(journal)) return false;
  return readUnconfined(journal).includes(json);
}

/** Styles and scripts that a page needs. Paths are relative to the filter's Lua file. */
export interface HtmlDependency {
  /** Dependencies with the same name are added once. */
  name: string;
  version?: string;
  stylesheets?: readonly string[];
  scripts?: readonly string[];
  /** Raw HTML for the page's head. */
  head?: string;
}

/**
 * Adds styles and scripts to an HTML page; other formats ignore it. Quarto copies the files beside the page, and under
 * plain pandoc their text goes into its head. For `meta`, see `includeInHeader`.
 *
 * @example
 * addHtmlDependency(doc.meta, { name: "badges", version: "1.0.0", stylesheets: ["badges.css"] });
 */
export function addHtmlDependency(meta: pandoc.Meta, dependency: HtmlDependency): void {
  if (!isFormat("html")) return;
  const { name, version = "1.0.0", head } = dependency;
  const marker = `<!-- ${string.gsub(name, "[<>]", "")[0]} -->\n`;
  if (hasHeaderInclude(meta, (text) => text.startsWith(marker))) return;
  if (isQuarto() && quartoHasRecorded(`"name":${quarto.json.encode(name)},"scripts":`)) return;
  const stylesheets = (dependency.stylesheets ?? []).map((path) => findAsset(path, name));
  const scripts = (dependency.scripts ?? []).map((path) => findAsset(path, name));
  // Quarto adds dependencies to finished HTML pages only, which leaves out EPUB.
  if (isQuarto() && isFormat("html:js")) {
    return quarto.doc.add_html_dependency({ name, version, stylesheets, scripts, head });
  }
  const parts = [...stylesheets.map((file) => inline("style", file)), ...scripts.map((file) => inline("script", file))];
  if (head !== undefined) parts.push(head);
  includeInHeader(meta, marker + table.concat(parts, "\n"));
}

/** The assets of a file in lua-out/ are in the project above it. A loose filter's may be beside the document. */
function findAsset(path: string, dependencyName: string): string {
  const own = absolutePath(pandoc.path.directory(PANDOC_SCRIPT_FILE));
  const project = pandoc.path.filename(own) === "lua-out" ? [pandoc.path.directory(own)] : [];
  const files = [own, ...project, pandoc.path.directory(sourceFile() ?? ".")].map((folder) =>
    absolutePath(path, folder),
  );
  const found = files.find((file) => isFile(file));
  if (found !== undefined) return found;
  const places = table.concat(
    files.map((file) => displayPath(file)),
    " and ",
  );
  throw new FilterError(`Cannot find "${path}" for the HTML dependency "${dependencyName}". Looked for ${places}.`);
}

function inline(tag: "style" | "script", file: string): string {
  const content = tag === "style" ? movedStylesheet(file) : decodeText(readUnconfined(file), displayPath(file));
  // In both languages "<\/" means "</", and it cannot end the element.
  const [text] = string.gsub(content, "</([sS])", "<\\/%1");
  return `<${tag}>\n${text}\n</${tag}>`;
}
