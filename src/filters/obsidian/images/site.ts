import {
  displayPath,
  FilterError,
  isFile,
  isInside,
  isWithinRoot,
  makeFolder,
  readBytes,
  warn,
  writeFile,
} from "tsfilter";
import { hyphenated } from "../links/urls";
import { extensionOf, fileNameOf, folderOf, withoutExtension } from "../text/names";
import { refuseLink } from "../vault/listing";
import { cached, pathOf, type Vault } from "../vault/vault";
import { readRaster, type Raster } from "./header";
import { readMetaFile, writeMetaFile, type SiteFile } from "./meta-file";
import { findResizer, resize, type Resizer } from "./resizer";

/** The folder that attachments are copied to, and what this run has put there. */
export interface Site {
  folder: string;
  published: Map<string, Published>;
  /** False once the search for one has failed. */
  resizer?: Resizer | false;
}

export interface Published extends SiteFile {
  /** The copy's path in the site. */
  file: string;
}

const SMALL_ENOUGH = 500;
const STEP = 0.66666;

/** Copies a file of the vault to the site, with resized copies of an image, unless an earlier run did. */
export function publish(site: Site, vault: Vault, source: string): Published {
  return cached(site.published, source, () => {
    const file = nameInSite(site, vault, source);
    const output = `${site.folder}/${file}`;
    if (isInside(vault.root, site.folder) && isInside(output, vault.root)) {
      throw new FilterError(`The site folder ${displayPath(site.folder)} would overwrite the vault's own ${source}.`);
    }
    // A folder in the site may be a link to one elsewhere.
    if (!isWithinRoot(output)) throw new FilterError(`Cannot write ${output}: it is outside TSFILTER_ROOT.`);
    const bytes = readBytes(pathOf(vault, source));
    const sha1 = pandoc.utils.sha1(bytes);
    const earlier = readMetaFile(output);
    const isCurrent = earlier?.source === source && earlier.sha1 === sha1 && isFile(output);
    const isWhole = earlier?.complete && earlier.copies.every((copy) => isFile(beside(output, copy.file)));
    if (isCurrent && isWhole) return { ...earlier, file };

    refuseLink(vault, source);
    makeFolder(folderOf(output));
    if (!isCurrent) writeFile(output, bytes);
    const record = { source, sha1, ...makeCopies(site, vault, source, output, bytes) };
    // Last, so that a run that is cut short leaves no record of work that it did not finish.
    writeMetaFile(output, record);
    for (const stale of earlier?.copies ?? []) {
      const path = beside(output, stale.file);
      if (!record.copies.some((copy) => copy.file === stale.file) && !isFile(`${path}.meta`)) os.remove(path);
    }
    return { ...record, file };
  });
}

export function beside(path: string, name: string): string {
  return folderOf(path) === "" ? name : `${folderOf(path)}/${name}`;
}

/** "a b.png" and "a-b.png" want the same name. The one that comes second gets a mark of its own. */
function nameInSite(site: Site, vault: Vault, source: string): string {
  const file = hyphenated(source);
  const owner = readMetaFile(`${site.folder}/${file}`)?.source ?? source;
  return owner === source || !isFile(pathOf(vault, owner)) ? file : withSuffix(file, markOf(source));
}

function markOf(source: string): string {
  return string.sub(pandoc.utils.sha1(source), 1, 8);
}

function withSuffix(file: string, suffix: string): string {
  const stem = withoutExtension(file);
  return `${stem}-${suffix}${string.sub(file, string.len(stem) + 1)}`;
}

type Copies = Omit<SiteFile, "source" | "sha1">;

function makeCopies(site: Site, vault: Vault, source: string, output: string, bytes: string): Copies {
  const isRaster = ["png", "jpg", "jpeg", "gif", "webp"].includes(extensionOf(source));
  const raster = isRaster ? readRaster(bytes) : undefined;
  if (isRaster && raster === undefined) warn(`${source} is damaged or is not an image. It is copied as it is.`);
  const resizable = raster !== undefined && raster.resizable;
  const result: Copies = { width: raster?.width, height: raster?.height, resizable, copies: [], complete: true };
  if (!resizable) return result;
  site.resizer ??= findResizer() ?? false;
  for (const width of widthsBelow(raster)) {
    const resized = site.resizer === false ? undefined : resize(site.resizer, bytes, raster, width);
    if (resized === undefined) {
      if (site.resizer !== false) warn(`${site.resizer[0]} could not resize ${source}. It is copied as it is.`);
      return { ...result, complete: false };
    }
    const file = withSuffix(fileNameOf(output), copySuffix(vault, source, width));
    writeFile(beside(output, file), resized);
    result.copies.push({ file, width });
  }
  return result;
}

function widthsBelow(raster: Raster): number[] {
  const widths: number[] = [];
  for (let width = raster.width; width > SMALL_ENOUGH;) widths.push((width = Math.floor(width * STEP)));
  return widths;
}

/** The width in hexadecimal, as ssglib has it, unless the vault has a "photo-162.jpg" of its own. */
function copySuffix(vault: Vault, source: string, width: number): string {
  const suffix = string.format("%x", width);
  const spaced = `${withoutExtension(source)} ${suffix}${string.match(source, "%.%w+$")[0]}`;
  const rivals = [withSuffix(source, suffix), withSuffix(hyphenated(source), suffix), spaced];
  return rivals.some((rival) => isFile(pathOf(vault, rival))) ? `${markOf(source)}-${suffix}` : suffix;
}
