import type { Bytes } from "tsfilter";
import { attempt } from "../../_shared/attempt";

const ORIENTATION_TAG = 0x112;
export const UPRIGHT = 1;

/** The four bytes that name a format or a chunk. */
export function tagAt(bytes: Bytes, offset: number): string {
  return bytes.slice(offset, offset + 4).raw;
}

/** From 1 to 8. Damaged Exif data leaves a picture upright. */
export function orientationAt(bytes: Bytes, start: number): number {
  const stated = attempt(() => statedOrientation(bytes, tagAt(bytes, start) === "Exif" ? start + 6 : start));
  return stated !== undefined && stated >= 1 && stated <= 8 ? stated : UPRIGHT;
}

function statedOrientation(bytes: Bytes, start: number): number | undefined {
  const isLittleEndian = tagAt(bytes, start).startsWith("II");
  const directory = start + bytes.getUint32(start + 4, isLittleEndian);
  const count = bytes.getUint16(directory, isLittleEndian);
  for (let entry = directory + 2; entry < directory + 2 + count * 12; entry += 12) {
    if (bytes.getUint16(entry, isLittleEndian) === ORIENTATION_TAG) return bytes.getUint16(entry + 8, isLittleEndian);
  }
  return undefined;
}
