import {
  displayPath,
  fileSize,
  FilterError,
  isFile,
  isInside,
  isWithinRoot,
  makeFolder,
  readBytes,
  removeFile,
  warn,
  writeFile,
} from "tsfilter";
import { byteLength } from "../../_shared/text";
import { distinctPath, hashOf, hyphenated, withSuffix } from "../links/addresses";
import { extensionOf, fileNameOf, folderOf } from "../text/names";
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
  /** For a site that another program finishes: no smaller copies, and no records. */
  copiesOnly?: boolean;
  /** Is told of each file of the site before it is written or kept, and may refuse with a `FilterError`. */
  claim?: (file: string) => void;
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
    site.claim?.(file);
    if (site.copiesOnly) {
      refuseLink(vault, source);
      makeFolder(folderOf(output));
      writeFile(output, bytes);
      return { source, sha1, resizable: false, copies: [], complete: true, file };
    }
    site.claim?.(`${file}.meta`);
    const earlier = readMetaFile(output);
    const isCurrent = earlier?.source === source && earlier.sha1 === sha1 && fileSize(output) === byteLength(bytes);
    const isWhole = earlier?.complete && earlier.copies.every((copy) => (fileSize(beside(output, copy.file)) ?? 0) > 0);
    if (isCurrent && isWhole) {
      for (const copy of earlier.copies) site.claim?.(beside(file, copy.file));
      return { ...earlier, file };
    }

    refuseLink(vault, source);
    makeFolder(folderOf(output));
    if (!isCurrent) writeFile(output, bytes);
    const record = { source, sha1, ...makeCopies(site, vault, source, file, bytes) };
    // Last, so that a run that is cut short leaves no record of work that it did not finish.
    writeMetaFile(output, record);
    for (const stale of earlier?.copies ?? []) {
      const path = beside(output, stale.file);
      if (!record.copies.some((copy) => copy.file === stale.file) && !isFile(`${path}.meta`)) removeFile(path);
    }
    return { ...record, file };
  });
}

export function beside(path: string, name: string): string {
  return folderOf(path) === "" ? name : `${folderOf(path)}/${name}`;
}

/** A file that an earlier run gave a name keeps it, even if a namesake with a better claim has come since. */
function nameInSite(site: Site, vault: Vault, source: string): string {
  const file = hyphenated(source);
  const owner = readMetaFile(`${site.folder}/${file}`)?.source;
  if (owner === undefined || !isFile(pathOf(vault, owner))) return distinctPath(vault, source);
  return owner === source ? file : withSuffix(file, hashOf(source));
}

type Copies = Omit<SiteFile, "source" | "sha1">;

function makeCopies(site: Site, vault: Vault, source: string, original: string, bytes: string): Copies {
  const isRaster = ["png", "jpg", "jpeg", "gif", "webp"].includes(extensionOf(source));
  const raster = isRaster ? readRaster(bytes) : undefined;
  if (isRaster && raster === undefined) warn(`${source} is damaged or is not an image. It is copied as it is.`);
  const resizable = raster !== undefined && raster.resizable;
  const result: Copies = { width: raster?.width, height: raster?.height, resizable, copies: [], complete: true };
  if (!resizable) return result;
  site.resizer ??= findResizer("Images are copied to the site but not resized") ?? false;
  for (const width of widthsBelow(raster)) {
    const resized = site.resizer === false ? undefined : resize(site.resizer, bytes, raster, width);
    if (resized === undefined) {
      if (site.resizer !== false) warn(`${site.resizer[0]} could not resize ${source}. It is copied as it is.`);
      return { ...result, complete: false };
    }
    const file = withSuffix(fileNameOf(original), copySuffix(vault, source, width));
    site.claim?.(beside(original, file));
    writeFile(`${site.folder}/${beside(original, file)}`, resized);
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
  const suffix = width.toString(16);
  const rivals = [withSuffix(source, suffix), withSuffix(hyphenated(source), suffix), withSuffix(source, suffix, " ")];
  return rivals.some((rival) => isFile(pathOf(vault, rival))) ? `${hashOf(source)}-${suffix}` : suffix;
}
