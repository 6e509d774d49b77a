import { escapeLinkTarget, isFile, isFormat, isInside, projectRoot, relativePath, unescapeUrl } from "tsfilter";
import { fileAsUrl, withoutScheme } from "../../_shared/paths";
import { withoutExtension } from "../text/names";
import { textsOf } from "../text/yaml";
import { propertiesOf } from "../vault/notes";
import { pathOf } from "../vault/vault";
import type { Context } from "../context";

/** Text that does not decode to UTF-8 was not encoded. */
export function percentDecoded(url: string): string {
  const decoded = unescapeUrl(url);
  return utf8.len(decoded) === undefined ? url : decoded;
}

/** A path as it appears on the site: each run of spaces and hyphens is one hyphen. */
export function hyphenated(path: string): string {
  return string.gsub(path, "[ -]+", "-")[0];
}

/** Quarto 1.9 calls a lone document's folder a project too, but resolves no links there. */
export function quartoProject(): string | undefined {
  const root = projectRoot();
  return root !== undefined && (isFile(`${root}/_quarto.yml`) || isFile(`${root}/_quarto.yaml`)) ? root : undefined;
}

export function noteUrl({ run, page }: Context, file: string): string {
  const project = quartoProject();
  const path = pathOf(run.vault, file);
  if (project !== undefined && page !== undefined && isInside(path, project)) {
    const relative = relativePath(path, pandoc.path.directory(page));
    // Quarto turns this into the page's address. In a book of one file it compares the text with the chapters' paths.
    return isFormat("latex", "typst", "docx", "odt", "epub") ? relative : relativeUrl(relative);
  }
  const [permalink = ""] = textsOf(propertiesOf(run.vault, file).get("permalink"));
  if (permalink.trim() === "") return underBase(run.baseUrl, `${hyphenated(withoutExtension(file))}/`);
  return underBase(run.baseUrl, percentDecoded(permalink.trim()));
}

export function relativeUrl(path: string): string {
  return withoutScheme(fileAsUrl(path));
}

export function underBase(baseUrl: string | undefined, path: string): string {
  const base = baseUrl ?? "/";
  const [tidy] = string.gsub(`/${path}`, "/+", "/");
  // A browser takes a backslash for a slash, and "/\host" for another site.
  const [url] = string.gsub(escapeLinkTarget(tidy), "\\", "%%5C");
  return (base.endsWith("/") ? base.slice(0, -1) : base) + url;
}
