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
export function readRaster(bytes: string): Raster | undefined {
  // Reading past the end of a file that is cut short raises an error.
  const [whole, raster] = pcall(readHeader, bytes);
  return whole && raster !== undefined && raster.width > 0 && raster.height > 0 ? raster : undefined;
}

function readHeader(bytes: string): Raster | undefined {
  if (string.sub(bytes, 1, 4) === `${string.char(0x89)}PNG`) return readPng(bytes);
  if (string.sub(bytes, 1, 2) === string.char(0xff, 0xd8)) return readJpeg(bytes);
  if (string.sub(bytes, 1, 4) === "GIF8") return readGif(bytes);
  return string.sub(bytes, 1, 4) === "RIFF" && tagAt(bytes, 8) === "WEBP" ? readWebp(bytes) : undefined;
}

/** Offsets count from 0, as in the formats' specifications. */
function numberAt(bytes: string, offset: number, layout = "B"): number {
  return string.unpack(layout, bytes, offset + 1)[0] as number;
}

function tagAt(bytes: string, offset: number): string {
  return string.sub(bytes, offset + 1, offset + 4);
}

function readPng(bytes: string): Raster {
  let animated = false;
  let orientation = UPRIGHT;
  for (let chunk = 8; tagAt(bytes, chunk + 4) !== "IDAT"; chunk += numberAt(bytes, chunk, ">I4") + 12) {
    animated ||= tagAt(bytes, chunk + 4) === "acTL";
    if (tagAt(bytes, chunk + 4) === "eXIf") orientation = orientationAt(bytes, chunk + 8);
  }
  // Browsers turn a PNG, and GraphicsMagick does not.
  const size = turned(numberAt(bytes, 16, ">I4"), numberAt(bytes, 20, ">I4"), orientation);
  return { format: "png", ...size, resizable: !animated && orientation === UPRIGHT };
}

function readJpeg(bytes: string): Raster | undefined {
  let orientation = UPRIGHT;
  for (let segment = 2; numberAt(bytes, segment) === 0xff;) {
    const marker = numberAt(bytes, segment + 1);
    const isFrame = marker >= 0xc0 && marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    if (isFrame) {
      const size = turned(numberAt(bytes, segment + 7, ">I2"), numberAt(bytes, segment + 5, ">I2"), orientation);
      return { format: "jpeg", ...size, resizable: true };
    }
    if (marker === 0xe1 && tagAt(bytes, segment + 4) === "Exif") orientation = orientationAt(bytes, segment + 10);
    segment += marker === 0xff ? 1 : numberAt(bytes, segment + 2, ">I2") + 2;
  }
  return undefined;
}

const ORIENTATION_TAG = 0x112;
const UPRIGHT = 1;

function turned(width: number, height: number, orientation: number): Pick<Raster, "width" | "height"> {
  return orientation >= 5 ? { width: height, height: width } : { width, height };
}

/** From 1 to 8. Damaged Exif data leaves a picture upright. */
function orientationAt(bytes: string, start: number): number {
  const [readable, orientation] = pcall(exifOrientation, bytes, tagAt(bytes, start) === "Exif" ? start + 6 : start);
  return readable && orientation >= 1 && orientation <= 8 ? orientation : UPRIGHT;
}

function exifOrientation(bytes: string, start: number): number {
  const order = tagAt(bytes, start).startsWith("II") ? "<" : ">";
  const directory = start + numberAt(bytes, start + 4, `${order}I4`);
  const count = numberAt(bytes, directory, `${order}I2`);
  for (let entry = directory + 2; entry < directory + 2 + count * 12; entry += 12) {
    if (numberAt(bytes, entry, `${order}I2`) === ORIENTATION_TAG) return numberAt(bytes, entry + 8, `${order}I2`);
  }
  return UPRIGHT;
}

const GIF_FRAME = 0x2c;
const GIF_EXTENSION = 0x21;

function readGif(bytes: string): Raster {
  const paletteBytes = (flags: number): number => (flags >= 0x80 ? 3 << ((flags & 7) + 1) : 0);
  let frames = 0;
  let fillsCanvas = true;
  let offset = 13 + paletteBytes(numberAt(bytes, 10));
  while (frames < 2 && offset < string.len(bytes)) {
    const kind = numberAt(bytes, offset);
    if (kind !== GIF_FRAME && kind !== GIF_EXTENSION) break;
    if (kind === GIF_FRAME) {
      frames++;
      // A resizer scales the frame, not the canvas that it lies on.
      fillsCanvas = tagAt(bytes, offset + 5) === tagAt(bytes, 6);
    }
    offset += kind === GIF_FRAME ? 11 + paletteBytes(numberAt(bytes, offset + 9)) : 2;
    while (numberAt(bytes, offset) > 0) offset += numberAt(bytes, offset) + 1;
    offset++;
  }
  return {
    format: "gif",
    width: numberAt(bytes, 6, "<I2"),
    height: numberAt(bytes, 8, "<I2"),
    resizable: frames === 1 && fillsCanvas,
  };
}

function readWebp(bytes: string): Raster {
  const webp = (width: number, height: number, resizable = true): Raster => ({
    format: "webp",
    width,
    height,
    resizable,
  });
  const kind = tagAt(bytes, 12);
  if (kind === "VP8X") {
    const animated = (numberAt(bytes, 20) & 2) !== 0;
    const resizable = !animated && webpOrientation(bytes) === UPRIGHT;
    return webp(numberAt(bytes, 24, "<I3") + 1, numberAt(bytes, 27, "<I3") + 1, resizable);
  }
  if (kind === "VP8 ") return webp(numberAt(bytes, 26, "<I2") & 0x3fff, numberAt(bytes, 28, "<I2") & 0x3fff);
  const sides = numberAt(bytes, 21, "<I4");
  return webp((sides & 0x3fff) + 1, ((sides >>> 14) & 0x3fff) + 1);
}

/** Chromium and GraphicsMagick ignore it, but a resizer that heeded it would squeeze the picture. */
function webpOrientation(bytes: string): number {
  for (let chunk = 12; chunk + 8 <= string.len(bytes);) {
    if (tagAt(bytes, chunk) === "EXIF") return orientationAt(bytes, chunk + 8);
    const length = numberAt(bytes, chunk + 4, "<I4");
    chunk += 8 + length + (length % 2);
  }
  return UPRIGHT;
}
