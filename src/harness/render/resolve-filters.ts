import path from "node:path";
import { UserError } from "../../support/user-error.js";
import { findProjectRoot, isFile, isInside } from "../../extension/layout.js";
import { readExtension, type Extension } from "./extension.js";
import { isName, locateByName, namedFilters } from "./filter-names.js";
import type { FilterFile } from "./job.js";
import type { RenderOptions } from "./options.js";

export interface ResolvedFilters {
  readonly filters: FilterFile[];
  readonly shortcodes: string[];
  /** The extension to install. */
  readonly extension?: Extension;
}

/** Finds the source file behind each filter and shortcode that a render names. */
export function resolveFilters(options: RenderOptions, work: string, underQuarto: boolean): ResolvedFilters {
  const project = findProjectRoot(options.project ?? ".");
  const named = options.filters?.map((filter) => (typeof filter === "string" ? { path: filter } : filter));
  // Under pandoc the manifest matters only where the whole extension runs, so a mistake in it stops nothing else.
  const needsManifest =
    (options.extension && (underQuarto || named === undefined)) ||
    named?.some((filter) => isName(filter.path) && (underQuarto || !namedFilters(project).has(filter.path)));
  const extension = needsManifest && project !== undefined ? readExtension(project) : undefined;
  const locate = (reference: string): string =>
    isName(reference) ? locateByName(reference, project) : locateFile(reference, options, work);

  const filters: FilterFile[] = [];
  const shortcodes = (options.shortcodes ?? []).map(locate);
  const addWhole = ({ name, filters: own, shortcodes: ownShortcodes }: Extension): void => {
    if (underQuarto) {
      if (own.length > 0) filters.push({ extension: name });
    } else {
      shortcodes.push(...ownShortcodes);
      filters.push(...own);
    }
  };

  if (extension && named === undefined && options.shortcodes === undefined) addWhole(extension);
  for (const { path: reference, at } of named ?? []) {
    if (reference === extension?.name && at === undefined && (underQuarto || !namedFilters(project).has(reference))) {
      addWhole(extension);
      continue;
    }
    const file = locate(reference);
    if (underQuarto && holdsShortcodes(file, project)) shortcodes.push(file);
    else filters.push({ file, at: at ?? extension?.filters.find((own) => own.file === file)?.at });
  }
  const installs = underQuarto && (options.extension || named?.some((filter) => filter.path === extension?.name));
  return { filters, shortcodes, extension: installs ? extension : undefined };
}

function holdsShortcodes(file: string, project: string | undefined): boolean {
  const isShipped = file === namedFilters().get("shortcodes");
  return isShipped || (project !== undefined && isInside(file, path.join(project, "src", "shortcodes")));
}

export function locateFile(reference: string, options: RenderOptions, work: string): string {
  const isGiven = Object.keys(options.files ?? {}).some((name) => path.normalize(name) === path.normalize(reference));
  const folders = [...(isGiven ? [work] : []), ...(options.folder ? [options.folder] : []), "."];
  const file = folders.map((folder) => path.resolve(folder, reference)).find(isFile);
  if (file === undefined) throw new UserError(`${reference}: there is no such filter file`);
  return file;
}
