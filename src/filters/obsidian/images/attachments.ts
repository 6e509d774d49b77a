import { attr, isFormat, isInside, projectRoot, relativePath, type AttrBuilder } from "tsfilter";
import { encodePath, underBase } from "../links/urls";
import type { Source } from "../source";
import { extensionOf } from "../text/names";
import { refuseLink } from "../vault/symlinks";
import { pathOf } from "../vault/vault";
import { beside, publish, type Published, type Site } from "./site";
import type { Sized } from "./size";

export function isImage(file: string): boolean {
  return ["avif", "bmp", "gif", "jpeg", "jpg", "png", "svg", "webp"].includes(extensionOf(file));
}

/** Pandoc's HTML writer makes a player or a viewer of an image with one of these extensions. */
export function isMedia(file: string): boolean {
  return ["flac", "m4a", "mp3", "ogg", "wav", "3gp", "mkv", "mov", "mp4", "ogv", "webm", "pdf"].includes(extensionOf(file));
}

/** These formats hold their images, so they need the files and not a site's addresses. */
const SELF_CONTAINED = ["latex", "context", "typst", "ms", "docx", "odt", "pptx", "rtf", "epub", "fb2", "icml"];

function siteOf({ run }: Source): Site | undefined {
  return run.site === undefined || isFormat(...SELF_CONTAINED) ? undefined : run.site;
}

/** The address of a file that is not a note: that of its copy if there is a site, else its path. */
export function attachmentUrl(source: Source, file: string): string {
  const { vault } = source.run;
  const site = siteOf(source);
  if (site !== undefined) return siteUrl(source, site, publish(site, vault, file).file);
  refuseLink(vault, file);
  return encodePath(relativePath(pathOf(vault, file)));
}

/** Quarto's pages work under any address, so there the way to a copy is relative unless a base URL is given. */
function siteUrl({ run, page }: Source, site: Site, file: string): string {
  const project = projectRoot();
  if (project === undefined || page === undefined || run.baseUrl !== undefined) return underBase(run.baseUrl, file);
  const [copy, folder] = [`${site.folder}/${file}`, pandoc.path.directory(page)];
  const output = quarto.project.output_directory;
  if (output !== undefined && isInside(copy, output)) {
    return encodePath(relativePath(copy, `${output}/${relativePath(folder, project)}`));
  }
  quarto.doc.add_resource(relativePath(copy, folder));
  return encodePath(relativePath(copy, folder));
}

/** Points an image at a file of the vault. What the writer has set on `original` stays. */
export function vaultImage(source: Source, file: string, label: Sized, original?: pandoc.Image): pandoc.Image {
  const site = siteOf(source);
  let attributes = withSize(original === undefined ? attr() : attr(original), label);
  if (site !== undefined && isImage(file)) {
    attributes = responsive(source, site, publish(site, source.run.vault, file), attributes.build());
  }
  return pandoc.Image(label.text, attachmentUrl(source, file), original?.title ?? "", attributes.build());
}

export function withSize(attributes: AttrBuilder, { width, height }: Sized): AttrBuilder {
  const wide = width === undefined ? attributes : attributes.set("width", String(width));
  return height === undefined ? wide : wide.set("height", String(height));
}

function responsive(source: Source, site: Site, published: Published, given: pandoc.Attr): AttrBuilder {
  const { file, width, height, copies } = published;
  const defaults: [name: string, value: string][] = [["loading", "lazy"]];
  if (width !== undefined && height !== undefined) {
    const { width: givenWidth, height: givenHeight } = given.attributes;
    const pixels = givenWidth === undefined ? width : tonumber(string.match(givenWidth, "^(%d+)p?x?$")[0] ?? "");
    if (pixels !== undefined && givenHeight === undefined) {
      defaults.push(["width", String(pixels)], ["height", String(Math.max(1, Math.round((pixels * height) / width)))]);
      // Without the second rule, an image that the page narrows would keep its full height.
      defaults.push(["style", `--aspect-ratio: ${(width / height).toFixed(3)}; height: auto`]);
    }
    if (published.resizable) {
      const versions = [{ file, width }, ...copies.map((copy) => ({ ...copy, file: beside(file, copy.file) }))];
      defaults.push(["srcset", versions.map((each) => `${siteUrl(source, site, each.file)} ${each.width}w`).join(", ")]);
      defaults.push(["sizes", givenWidth === undefined || pixels === undefined ? "auto" : `${pixels}px`]);
    }
  }
  const unset = defaults.filter(([name]) => given.attributes[name] === undefined);
  return unset.reduce((builder, [name, value]) => builder.set(name, value), attr(given));
}
