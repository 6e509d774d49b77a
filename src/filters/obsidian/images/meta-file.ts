import { isFile, readText, writeFile } from "tsfilter";
import { attempt } from "../../_shared/attempt";

/** What a `.meta` file holds. Sites keep these files, so a change of meaning needs a new `VERSION`. */
export interface SiteFile {
  /** The original's path in the vault. */
  source: string;
  /** Of the original's bytes. */
  sha1: string;
  width?: number;
  height?: number;
  /** False for an animation, a drawing and anything else that is only copied. */
  resizable: boolean;
  /** The resized copies in the same folder, largest first. */
  copies: { file: string; width: number }[];
  /** False if some copies could not be made. */
  complete: boolean;
}

const VERSION = 1;

/** Undefined if the file is missing, damaged or of another version: all of which mean that the work is redone. */
export function readMetaFile(output: string): SiteFile | undefined {
  if (!isFile(`${output}.meta`)) return undefined;
  const value = attempt((): unknown => JSON.parse(readText(`${output}.meta`)));
  return isSiteFile(value) ? value : undefined;
}

export function writeMetaFile(output: string, record: SiteFile): void {
  writeFile(`${output}.meta`, `${JSON.stringify({ version: VERSION, ...record }, undefined, 2)}\n`);
}

function isSiteFile(value: unknown): value is SiteFile {
  if (!isObject(value) || value.version !== VERSION) return false;
  const { source, sha1, width, height, resizable, copies, complete } = value;
  const hasSize = (width === undefined && height === undefined) || (isPixels(width) && isPixels(height));
  const isCopy = (copy: unknown): boolean => isObject(copy) && isPixels(copy.width) && isCopyName(copy.file);
  const hasCopies = Array.isArray(copies) && copies.every(isCopy);
  const hasFlags = typeof resizable === "boolean" && typeof complete === "boolean";
  return typeof source === "string" && typeof sha1 === "string" && hasFlags && hasSize && hasCopies;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isPixels(value: unknown): boolean {
  return typeof value === "number" && Number.isInteger(value) && value > 0;
}

/** Stale copies are deleted, so a name must not lead anywhere else. */
function isCopyName(value: unknown): boolean {
  return typeof value === "string" && /^[^/\\]*-[\da-f]+\.[a-z\d]+$/i.test(value);
}
