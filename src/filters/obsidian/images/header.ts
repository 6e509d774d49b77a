import { Bytes } from "tsfilter";
import { attempt } from "../../_shared/attempt";
import { orientationAt, tagAt, UPRIGHT } from "./exif";

export type RasterFormat = "png" | "jpeg" | "gif" | "webp";

export interface Raster {
  format: RasterFormat;
  /** In pixels, once the image is upright. */
  width: number;
  height: number;
  /** False if a resizer's copy would look different: an animation, or a picture that programs place or turn unalike. */
  resizable: boolean;
}

/** Reads an image's size from its first bytes, with no process. Undefined for a damaged file or another format. */
export function readRaster(content: string): Raster | undefined {
  // Reading past the end of a file that is cut short raises an error.
  const raster = attempt(() => readHeader(new Bytes(content)));
  return raster !== undefined && raster.width > 0 && raster.height > 0 ? raster : undefined;
}

const PNG_SIGNATURE = 0x89504e47;
const JPEG_SIGNATURE = 0xffd8;

function readHeader(bytes: Bytes): Raster | undefined {
  if (bytes.getUint32(0) === PNG_SIGNATURE) return readPng(bytes);
  if (bytes.getUint16(0) === JPEG_SIGNATURE) return readJpeg(bytes);
  if (tagAt(bytes, 0) === "GIF8") return readGif(bytes);
  return tagAt(bytes, 0) === "RIFF" && tagAt(bytes, 8) === "WEBP" ? readWebp(bytes) : undefined;
}

function readPng(bytes: Bytes): Raster {
  let animated = false;
  let orientation = UPRIGHT;
  for (let chunk = 8; tagAt(bytes, chunk + 4) !== "IDAT"; chunk += bytes.getUint32(chunk) + 12) {
    animated ||= tagAt(bytes, chunk + 4) === "acTL";
    if (tagAt(bytes, chunk + 4) === "eXIf") orientation = orientationAt(bytes, chunk + 8);
  }
  // Browsers turn a PNG, and GraphicsMagick does not.
  const size = turned(bytes.getUint32(16), bytes.getUint32(20), orientation);
  return { format: "png", ...size, resizable: !animated && orientation === UPRIGHT };
}

function readJpeg(bytes: Bytes): Raster | undefined {
  let orientation = UPRIGHT;
  for (let segment = 2; bytes.getUint8(segment) === 0xff;) {
    const marker = bytes.getUint8(segment + 1);
    const isFrame = marker >= 0xc0 && marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    if (isFrame) {
      const size = turned(bytes.getUint16(segment + 7), bytes.getUint16(segment + 5), orientation);
      return { format: "jpeg", ...size, resizable: true };
    }
    if (marker === 0xe1 && tagAt(bytes, segment + 4) === "Exif") orientation = orientationAt(bytes, segment + 10);
    segment += marker === 0xff ? 1 : bytes.getUint16(segment + 2) + 2;
  }
  return undefined;
}

function turned(width: number, height: number, orientation: number): Pick<Raster, "width" | "height"> {
  return orientation >= 5 ? { width: height, height: width } : { width, height };
}

const GIF_FRAME = 0x2c;
const GIF_EXTENSION = 0x21;

function readGif(bytes: Bytes): Raster {
  const paletteBytes = (flags: number): number => (flags >= 0x80 ? 3 << ((flags & 7) + 1) : 0);
  let frames = 0;
  let fillsCanvas = true;
  let offset = 13 + paletteBytes(bytes.getUint8(10));
  while (frames < 2 && offset < bytes.length) {
    const kind = bytes.getUint8(offset);
    if (kind !== GIF_FRAME && kind !== GIF_EXTENSION) break;
    if (kind === GIF_FRAME) {
      frames++;
      // A resizer scales the frame, not the canvas that it lies on.
      fillsCanvas = tagAt(bytes, offset + 5) === tagAt(bytes, 6);
    }
    offset += kind === GIF_FRAME ? 11 + paletteBytes(bytes.getUint8(offset + 9)) : 2;
    while (bytes.getUint8(offset) > 0) offset += bytes.getUint8(offset) + 1;
    offset++;
  }
  return {
    format: "gif",
    width: bytes.getUint16(6, true),
    height: bytes.getUint16(8, true),
    resizable: frames === 1 && fillsCanvas,
  };
}

function readWebp(bytes: Bytes): Raster {
  const webp = (width: number, height: number, resizable = true): Raster => ({
    format: "webp",
    width,
    height,
    resizable,
  });
  const kind = tagAt(bytes, 12);
  if (kind === "VP8X") {
    const animated = (bytes.getUint8(20) & 2) !== 0;
    const resizable = !animated && webpOrientation(bytes) === UPRIGHT;
    // Each side takes three bytes, the low one first.
    const side = (offset: number): number => bytes.getUint16(offset, true) + (bytes.getUint8(offset + 2) << 16) + 1;
    return webp(side(24), side(27), resizable);
  }
  if (kind === "VP8 ") return webp(bytes.getUint16(26, true) & 0x3fff, bytes.getUint16(28, true) & 0x3fff);
  const sides = bytes.getUint32(21, true);
  return webp((sides & 0x3fff) + 1, ((sides >>> 14) & 0x3fff) + 1);
}

/** Chromium and GraphicsMagick ignore it, but a resizer that heeded it would squeeze the picture. */
function webpOrientation(bytes: Bytes): number {
  for (let chunk = 12; chunk + 8 <= bytes.length;) {
    if (tagAt(bytes, chunk) === "EXIF") return orientationAt(bytes, chunk + 8);
    const length = bytes.getUint32(chunk + 4, true);
    chunk += 8 + length + (length % 2);
  }
  return UPRIGHT;
}
