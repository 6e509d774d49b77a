import { isFormat, isInside, projectRoot, relativePath } from "tsfilter";
import { withoutExtension } from "../text/names";
import { textsOf } from "../text/yaml";
import { propertiesOf } from "../vault/notes";
import { pathOf } from "../vault/vault";
import type { Source } from "../source";

/** Encodes only what would change a URL's meaning, or end an entry of a `srcset`, so that addresses stay readable. */
export function encodePath(path: string): string {
  return string.gsub(path, '[%c "#%%<>?[\\%]^`{|}:]', (byte) => string.format("%%%02X", string.byte(byte)))[0];
}

/** Text that does not decode to UTF-8 was not encoded. */
export function percentDecoded(url: string): string {
  const [decoded] = string.gsub(url, "%%(%x%x)", (digits) => string.char(tonumber(digits, 16) ?? 0));
  return utf8.len(decoded)[0] === undefined ? url : decoded;
}

/** A path as it appears on the site: each run of spaces and hyphens is one hyphen. */
export function hyphenated(path: string): string {
  return string.gsub(path, "[ -]+", "-")[0];
}

export function noteUrl({ run, page }: Source, file: string): string {
  const project = projectRoot();
  const path = pathOf(run.vault, file);
  if (project !== undefined && page !== undefined && isInside(path, project)) {
    const relative = relativePath(path, pandoc.path.directory(page));
    // Quarto turns this into the page's address. In a book of one file it compares the text with the chapters' paths.
    return isFormat("latex", "typst", "docx", "odt", "epub") ? relative : encodePath(relative);
  }
  const [permalink = ""] = textsOf(propertiesOf(run.vault, file).get("permalink"));
  if (permalink.trim() === "") return underBase(run.baseUrl, `${hyphenated(withoutExtension(file))}/`);
  return underBase(run.baseUrl, percentDecoded(permalink.trim()));
}

export function underBase(baseUrl: string | undefined, path: string): string {
  const base = baseUrl ?? "/";
  const [tidy] = string.gsub(`/${path}`, "/+", "/");
  return (base.endsWith("/") ? base.slice(0, -1) : base) + encodePath(tidy);
}
