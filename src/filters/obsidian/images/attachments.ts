import {
  attr,
  escapeLinkTarget,
  isFormat,
  isInside,
  isQuarto,
  readBytes,
  relativePath,
  type AttrBuilder,
} from "tsfilter";
import { quartoProjectOf, relativeUrl, underBase } from "../links/urls";
import type { Context } from "../context";
import { extensionOf, isImage, isMedia } from "../text/names";
import { refuseLink } from "../vault/listing";
import { pathOf } from "../vault/vault";
import { convertedForLatex } from "./latex";
import { beside, publish, type Published, type Site } from "./site";
import type { Sized } from "./size";

/** These formats hold their images, so they need the files and not a site's addresses. */
const SELF_CONTAINED = ["latex", "context", "typst", "ms", "docx", "odt", "pptx", "rtf", "epub", "fb2", "icml"];

function siteOf({ run }: Context): Site | undefined {
  return run.site === undefined || isFormat(...SELF_CONTAINED) ? undefined : run.site;
}

/** The address of a file that is not a note: that of its copy if there is a site, else its path. */
export function attachmentUrl(context: Context, file: string): string {
  const { vault } = context.run;
  const site = siteOf(context);
  if (site !== undefined) return siteUrl(context, site, publish(site, vault, file).file);
  refuseLink(vault, file);
  return urlInPlace(pathOf(vault, file));
}

/** A browser looks for a file from the page's folder, and pandoc from its resource path. */
function urlInPlace(path: string): string {
  if (isQuarto()) return relativeUrl(relativePath(path));
  const forPandoc = relativePath(path, PANDOC_STATE.resource_path[0]);
  // The Typst writer of pandoc 3.1 does not decode a path.
  if (isFormat("typst")) return relativeUrl(forPandoc).replaceAll("%20", " ");
  const output = PANDOC_STATE.output_file ?? "";
  if (!extensionOf(output).includes("htm")) return relativeUrl(forPandoc);
  const forBrowser = relativePath(path, pandoc.path.directory(output));
  // This lets --embed-resources find it too.
  if (forBrowser !== forPandoc && isImage(path))
    pandoc.mediabag.insert(relativeUrl(forBrowser), undefined, readBytes(path));
  return relativeUrl(forBrowser);
}

/** Quarto's pages work under any address, so there the way to a copy is relative unless a base URL is given. */
function siteUrl({ run, page }: Context, site: Site, file: string): string {
  const project = quartoProjectOf(run)?.root;
  if (project === undefined || page === undefined || run.baseUrl !== undefined) return underBase(run.baseUrl, file);
  const [copy, folder] = [`${site.folder}/${file}`, pandoc.path.directory(page)];
  const output = quarto.project.output_directory;
  if (output !== undefined && isInside(copy, output)) {
    return relativeUrl(relativePath(copy, `${output}/${relativePath(folder, project)}`));
  }
  quarto.doc.add_resource(relativePath(copy, folder));
  return relativeUrl(relativePath(copy, folder));
}

/** An image of a file in the vault. The attributes that the writer has `given` stay. */
export function vaultImage(
  context: Context,
  file: string,
  label: Sized,
  fragment: string,
  given = pandoc.Attr(),
): pandoc.Image {
  const site = siteOf(context);
  const viewer = isMedia(file) && fragment.includes("=") ? viewerSettings(fragment) : undefined;
  let attributes = withSize(attr(given), { ...label, height: label.height ?? viewer?.height });
  if (site !== undefined && !site.copiesOnly && isImage(file)) {
    attributes = responsive(context, site, publish(site, context.run.vault, file), attributes.build());
  }
  // A fragment that sets nothing only serves style sheets.
  if (viewer === undefined && fragment !== "") attributes = attributes.set("data-fragment", fragment);
  const suffix = viewer === undefined || viewer.fragment === "" ? "" : `#${escapeLinkTarget(viewer.fragment)}`;
  // Quarto does not find a file for itself if its address has a fragment.
  if (suffix !== "" && isQuarto() && site === undefined) {
    quarto.doc.add_resource(relativePath(pathOf(context.run.vault, file)));
  }
  return pandoc.Image(
    label.text,
    (convertedForLatex(context, file) ?? attachmentUrl(context, file)) + suffix,
    "",
    attributes.build(),
  );
}

/** A browser's viewer takes "page=3" from the address, but "height=400" is Obsidian's own. */
function viewerSettings(fragment: string): { fragment: string; height: number | undefined } {
  let height: number | undefined;
  const others = fragment.split("&").filter((setting) => {
    const pixels = /^height=([1-9]\d{0,4})$/.exec(setting)?.[1];
    if (pixels !== undefined) height = Number(pixels);
    return pixels === undefined;
  });
  return { fragment: others.join("&"), height };
}

const POINTS_PER_PIXEL = 0.75;

export function withSize(attributes: AttrBuilder, { width, height }: Sized): AttrBuilder {
  // Typst has no pixels, and pandoc 3.1 does not convert them.
  const length = (pixels: number): string => (isFormat("typst") ? `${pixels * POINTS_PER_PIXEL}pt` : String(pixels));
  const wide = width === undefined ? attributes : attributes.set("width", length(width));
  return height === undefined ? wide : wide.set("height", length(height));
}

function pixelsIn(length: string): number | undefined {
  const digits = /^(\d+)p?x?$/.exec(length)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function responsive(context: Context, site: Site, published: Published, given: pandoc.Attr): AttrBuilder {
  const { file, width, height, copies } = published;
  const defaults: [name: string, value: string][] = [["loading", "lazy"]];
  if (width !== undefined && height !== undefined) {
    const { width: givenWidth, height: givenHeight } = given.attributes;
    const pixels = givenWidth === undefined ? width : pixelsIn(givenWidth);
    if (pixels !== undefined && givenHeight === undefined) {
      defaults.push(["width", String(pixels)], ["height", String(Math.max(1, Math.round((pixels * height) / width)))]);
      // Without the second rule, an image that the page narrows would keep its full height.
      defaults.push(["style", `--aspect-ratio: ${(width / height).toFixed(3)}; height: auto`]);
    }
    if (published.resizable) {
      const versions = [{ file, width }, ...copies.map((copy) => ({ ...copy, file: beside(file, copy.file) }))];
      defaults.push([
        "srcset",
        versions.map((each) => `${siteUrl(context, site, each.file)} ${each.width}w`).join(", "),
      ]);
      defaults.push(["sizes", givenWidth === undefined || pixels === undefined ? "auto" : `${pixels}px`]);
    }
  }
  const unset = defaults.filter(([name]) => given.attributes[name] === undefined);
  return unset.reduce((builder, [name, value]) => builder.set(name, value), attr(given));
}
