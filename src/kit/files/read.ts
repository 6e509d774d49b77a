import { readUnconfined } from "./bytes";
import { decodeText } from "./decode";
import { displayPath } from "./paths";
import { requireWithinRoot } from "./root";

/**
 * Reads a text file as people save it: UTF-8 with or without a byte-order mark, UTF-16, or else Windows-1252. Every
 * line end becomes "\n". A file that is missing, binary, over 64 MB or outside `TSFILTER_ROOT` is a `FilterError`.
 *
 * @example
 * const lines = readText(findFile("names.txt")).split("\n");
 */
export function readText(path: string): string {
  return decodeText(readBytes(path), displayPath(path));
}

/**
 * Reads a file's bytes, under the same limits as `readText`. To count or index them, wrap them in `Bytes`.
 *
 * @example
 * const digest = pandoc.utils.sha1(readBytes("photo.jpg"));
 */
export function readBytes(path: string): string {
  requireWithinRoot(path);
  return readUnconfined(path);
}
