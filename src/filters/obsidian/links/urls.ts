import { escapeLinkTarget, isFormat, isInside, relativePath } from "tsfilter";
import { fileAsUrl, withoutScheme } from "../../_shared/paths";
import type { Context, Run } from "../context";
import { readQuartoProject, type QuartoProject } from "../publishing/quarto-project";
import { withoutExtension } from "../text/names";
import { pathOf } from "../vault/vault";
import { noteAddress } from "./addresses";

export function noteUrl({ run, page }: Context, file: string): string {
  if (run.website !== undefined) return run.website.urlOf(file);
  const project = quartoProjectOf(run);
  const path = pathOf(run.vault, file);
  if (project === undefined || page === undefined || !isInside(path, project.root)) {
    return underBase(run.baseUrl, noteAddress(run.vault, file));
  }
  const relative = relativePath(path, pandoc.path.directory(page));
  // Quarto turns this into the page's address. In a book of one file it compares the text with the chapters' paths.
  if (isFormat("latex", "typst", "docx", "odt", "epub")) return relative;
  // Any other project would take the source for a resource, and copy it.
  return relativeUrl(project.resolvesLinks || !isFormat("html") ? relative : `${withoutExtension(relative)}.html`);
}

export function quartoProjectOf(run: Run): QuartoProject | undefined {
  return (run.quartoProject ??= readQuartoProject() ?? false) || undefined;
}

export function relativeUrl(path: string): string {
  return withoutScheme(fileAsUrl(path));
}

export function underBase(baseUrl: string | undefined, path: string): string {
  // A browser takes a backslash for a slash, and "/\host" for another site.
  const url = escapeLinkTarget(`/${path}`.replace(/\/+/g, "/")).replace(/\\/g, "%5C");
  return (baseUrl ?? "").replace(/\/$/, "") + url;
}
