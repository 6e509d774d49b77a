import { absolutePath, isFile, isInside, readText } from "tsfilter";
import { folderOf, nameOf } from "../../_shared/source";
import { warnOnce, type Context } from "../context";
import { quartoProjectOf } from "../links/urls";
import { extensionOf, isNote } from "../text/names";
import { allFiles } from "../vault/listing";
import { backlinksOf, filesNamedIn } from "../vault/mentions";
import { pathOf, type Vault } from "../vault/vault";
import { isPublished, publishesEverything } from "./policy";

/** Whether a file must be neither linked nor shown. If so, there is a warning. */
export function isWithheld({ run, source }: Context, file: string): boolean {
  const isCopied = run.site !== undefined || quartoProjectOf(run) !== undefined;
  // These are copied as they are, like any attachment.
  const isText = extensionOf(file) === "canvas" || (extensionOf(file) === "base" && run.website === undefined);
  const hasComments = (): boolean => isCopied && isText && readText(pathOf(run.vault, file)).includes("%%");
  const reason = !isPublished(run.vault, file) ? "is not published" : hasComments() ? "has comments" : undefined;
  if (reason !== undefined) warnOnce(run, `${file} ${reason}, so ${nameOf(source)} only names it.`);
  return reason !== undefined;
}

/** False for a note in a Quarto project that gets no page. */
export function isRenderedByQuarto({ run, page }: Context, note: string): boolean {
  const [project, path] = [quartoProjectOf(run), pathOf(run.vault, note)];
  return project === undefined || path === page || !isInside(path, project.root) || project.renders(path);
}

/** Whether a path names a note that the vault lacks, such as a hidden one, and that Quarto would copy into its site. */
export function wouldBeCopied({ run, source }: Context, path: string): boolean {
  const project = isNote(path) ? quartoProjectOf(run) : undefined;
  if (project === undefined) return false;
  const place = path.startsWith("/") ? absolutePath(project.root + path) : absolutePath(path, folderOf(source));
  const isCopied = isFile(place) && !project.renders(place);
  if (isCopied) warnOnce(run, `Quarto does not render ${path}, so ${nameOf(source)} only names it.`);
  return isCopied;
}

/** Whether a base may list an attachment. One that only private text uses is private too. */
export function isListedAttachment(vault: Vault, file: string): boolean {
  if (publishesEverything(vault) || backlinksOf(vault, file).length > 0) return true;
  if (vault.publish === "if-true") return false;
  vault.privatelyUsed ??= new Set(allFiles(vault).flatMap((each) => (isNote(each) ? filesNamedIn(vault, each) : [])));
  return !vault.privatelyUsed.has(file);
}
