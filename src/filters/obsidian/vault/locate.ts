import { absolutePath, FilterError, isFile, isFolder, isWithinRoot, projectRoot, readText, sourceFile } from "tsfilter";
import { attempt } from "../../_shared/attempt";
import { splitFrontMatter } from "../text/front-matter";

/** The nearest folder at or above the document's that holds `.obsidian`. */
export function vaultAround(document: string | undefined): string | undefined {
  let folder = absolutePath(pandoc.path.directory(document ?? "."));
  for (;;) {
    if (isFolder(`${folder}/.obsidian`)) return isWithinRoot(folder) ? folder : undefined;
    const parent = absolutePath("..", folder);
    if (parent === folder) return undefined;
    folder = parent;
  }
}

export function namedVault(path: string, meta: pandoc.Meta): string {
  const places = placesFor("vault", path, meta);
  const vault = places.find((place) => isFolder(place));
  if (vault !== undefined) return withinRoot("vault", vault);
  throw new FilterError(`Cannot find the vault "${path}" (tsfilter.vault). Looked for:\n  ${places.join("\n  ")}`);
}

/** The site folder need not exist yet. */
export function namedSite(path: string, meta: pandoc.Meta): string {
  const places = placesFor("site", path, meta);
  return withinRoot("site", places.find((place) => isFolder(place)) ?? places[0]);
}

function withinRoot(option: string, folder: string): string {
  if (isWithinRoot(folder)) return folder;
  throw new FilterError(`The option tsfilter.${option} names ${folder}, which is outside TSFILTER_ROOT.`);
}

/** A path starts beside the file that states it: the document, else the project's settings or the command line. */
function placesFor(option: string, path: string, meta: pandoc.Meta): string[] {
  const project = projectRoot();
  if (project !== undefined && path.startsWith("/") && isFolder(project + path)) return [absolutePath(project + path)];
  const besideDocument = absolutePath(path, pandoc.path.directory(sourceFile() ?? "."));
  const shared = absolutePath(path, project);
  if (shared === besideDocument) return [shared];
  return isInFrontMatter(option, meta) ? [besideDocument, shared] : [shared, besideDocument];
}

function isInFrontMatter(option: string, meta: pandoc.Meta): boolean {
  const document = sourceFile();
  if (document === undefined || meta[`tsfilter.${option}`] !== undefined) return false;
  const frontMatter = attempt(() => splitFrontMatter(readText(document)).frontMatter) ?? "";
  return frontMatter.includes("tsfilter") && frontMatter.includes(`${option}:`);
}

/** Obsidian's setting of that name, which is off in a new vault. */
export function hasStrictLineBreaks(root: string | undefined): boolean {
  const settings = `${root}/.obsidian/app.json`;
  return root !== undefined && isFile(settings) && /"strictLineBreaks"\s*:\s*true/.test(readText(settings));
}
