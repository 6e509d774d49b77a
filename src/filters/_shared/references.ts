import { absolutePath, escapeLinkTarget, isFormat, isQuarto, relativePath, unescapeUrl } from "tsfilter";
import { fileAsUrl, isRelative, rebasePath, withoutScheme, workingFolder } from "./paths";
import { folderOf, rootOf, type Renames, type Source } from "./source";
import { mentions, mentionsElement, mentionsName, mentionsTarget } from "./scan";

/**
 * The handlers that make an included file's paths and its links to its own headings hold in the document. A handler
 * is left out if nothing needs it, which is known unless a part may have added links: `isExpanded`.
 */
export function followReferences(source: Source, isExpanded: boolean): pandoc.TypewiseFilter {
  const renames: Renames = source.inclusion?.renames ?? new Map();
  const base = source.inclusion?.base ?? ".";
  const imageBase = fetchesImages() ? pandocsImageFolder() : base;
  const folder = absolutePath(folderOf(source));
  const hasMoved = folder !== absolutePath(base) || folder !== absolutePath(imageBase);
  const isRenamed = renames.size > 0;
  const target = (url: string, from: string): string =>
    hasMoved && isRelative(url) ? rebaseUrl(source, url, from) : renamedFragment(url, renames);
  const mayChange = (url: string): boolean => (url.startsWith("#") ? isRenamed : hasMoved && isRelative(url));

  const pass: pandoc.TypewiseFilter = {};
  if ((hasMoved || isRenamed) && (isExpanded || mentionsTarget(source, mayChange))) {
    pass.Link = (link) => {
      const url = target(link.target, base);
      if (url === link.target || isWikilink(link)) return undefined;
      link.target = url;
      return link;
    };
    pass.Image = (image) => {
      const url = target(image.src, imageBase);
      if (url === image.src || isWikilink(image)) return undefined;
      image.src = url;
      return image;
    };
  }
  if ((hasMoved || isRenamed) && mentions(source, "src=", "href=")) {
    const inHtml = <Raw extends pandoc.RawBlock | pandoc.RawInline>(raw: Raw): Raw | undefined => {
      if (raw.format !== "html") return undefined;
      raw.text = rewriteHtmlTargets(raw.text, (url) => target(url, base));
      return raw;
    };
    pass.RawBlock = inHtml;
    pass.RawInline = inHtml;
  }
  if (isRenamed && mentionsElement(source, "Cite")) pass.Cite = (cite) => followCrossReferences(cite, renames);
  if (mentionsName(source, "include", "insert", "exec")) pass.CodeBlock = (code) => followCode(source, code);
  return pass;
}

/** The same for content whose paths are right already. */
export function followRenames(renames: Renames): pandoc.Filter {
  return {
    Link: (link) => pandoc.Link(link.content, renamedFragment(link.target, renames), link.title, link.attr),
    Cite: (cite) => followCrossReferences(cite, renames),
  };
}

function renamedFragment(url: string, renames: Renames): string {
  const renamed = url.startsWith("#") ? renames.get(unescapeUrl(url.slice(1))) : undefined;
  return renamed === undefined ? url : `#${renamed}`;
}

/** For these outputs pandoc opens each image, and it does not look beside the document. */
function fetchesImages(): boolean {
  if (isQuarto()) return false;
  const isPdf = (PANDOC_STATE.output_file ?? "").endsWith(".pdf");
  return isPdf || isFormat("docx", "odt", "pptx", "epub", "rtf", "fb2", "icml");
}

function pandocsImageFolder(): string {
  return PANDOC_STATE.resource_path[0] ?? ".";
}

function isWikilink(element: pandoc.Link | pandoc.Image): boolean {
  return element.title === "wikilink" || element.classes.includes("wikilink");
}

function rebaseUrl(source: Source, url: string, base: string): string {
  // A shortcode that is still to be expanded must stay as it is.
  if (url.startsWith("%7B%7B")) return url;
  const encoded = url.replace(/[?#{].*/s, "");
  const path = unescapeUrl(encoded);
  const rebased = rebasePath(source, path, base);
  if (rebased === path) return url;
  // The writer's own backslashes are meant as separators.
  return (
    withoutScheme(encoded.includes("\\") ? escapeLinkTarget(rebased) : fileAsUrl(rebased)) + url.slice(encoded.length)
  );
}

function rewriteHtmlTargets(html: string, rewrite: (url: string) => string): string {
  return html.replace(/<[a-z][^<>]*/gi, (tag) =>
    tag.replace(
      /(\s(?:src|href|poster)=)(["'])([^"']*)(["'])/g,
      (whole, start: string, open: string, url: string, close: string) =>
        open === close ? start + open + forAttribute(rewrite(url), url) + close : whole,
    ),
  );
}

/** Escapes what a folder's name has added to an attribute's value, and leaves the entities that were there. */
function forAttribute(url: string, original: string): string {
  return url
    .replace(/&[a-z0-9]*;?/gi, (entity) => (original.includes(entity) ? entity : `&amp;${entity.slice(1)}`))
    .replace(/'/g, "%27");
}

/** Quarto and pandoc-crossref refer to a section as `@sec-name`. */
function followCrossReferences(cite: pandoc.Cite, renames: Renames): pandoc.Cite {
  for (const citation of cite.citations) {
    if (/^sec[-:]/.test(citation.id)) citation.id = renames.get(citation.id) ?? citation.id;
  }
  return cite;
}

/** Code that is left for a later filter, which will take it for the document's own. */
function followCode(source: Source, code: pandoc.CodeBlock): pandoc.CodeBlock | undefined {
  const { attributes } = code;
  for (const key of ["include", "insert"]) {
    const path = attributes[key];
    if (path !== undefined && path !== "" && !path.includes("{{<")) attributes[key] = rebasePath(source, path);
  }
  if (attributes.exec !== undefined) {
    const folder = absolutePath(attributes["exec-dir"] ?? ".", workingFolder(source));
    const fromDocument = relativePath(folder, folderOf(rootOf(source)));
    attributes["exec-dir"] = fromDocument === "." ? undefined : fromDocument;
  }
  return code;
}
