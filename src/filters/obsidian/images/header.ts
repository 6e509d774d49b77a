export type RasterFormat = "png" | "jpeg" | "gif" | "webp";

export interface Raster {
  format: RasterFormat;
  /** In pixels, once the image is upright. */
  width: number;
  height: number;
  animated: boolean;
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
  let chunk = 8;
  while (tagAt(bytes, chunk + 4) !== "IDAT" && tagAt(bytes, chunk + 4) !== "acTL") {
    chunk += numberAt(bytes, chunk, ">I4") + 12;
  }
  const animated = tagAt(bytes, chunk + 4) === "acTL";
  return { format: "png", width: numberAt(bytes, 16, ">I4"), height: numberAt(bytes, 20, ">I4"), animated };
}

function readJpeg(bytes: string): Raster | undefined {
  let isOnItsSide = false;
  for (let segment = 2; numberAt(bytes, segment) === 0xff;) {
    const marker = numberAt(bytes, segment + 1);
    const isFrame = marker >= 0xc0 && marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    if (isFrame) {
      const sides = [numberAt(bytes, segment + 7, ">I2"), numberAt(bytes, segment + 5, ">I2")];
      if (isOnItsSide) sides.reverse();
      return { format: "jpeg", width: sides[0], height: sides[1], animated: false };
    }
    if (marker === 0xe1 && tagAt(bytes, segment + 4) === "Exif") {
      const [readable, orientation] = pcall(exifOrientation, bytes, segment + 10);
      isOnItsSide = readable && orientation >= 5 && orientation <= 8;
    }
    segment += marker === 0xff ? 1 : numberAt(bytes, segment + 2, ">I2") + 2;
  }
  return undefined;
}

const ORIENTATION_TAG = 0x112;

function exifOrientation(bytes: string, start: number): number {
  const order = tagAt(bytes, start).startsWith("II") ? "<" : ">";
  const directory = start + numberAt(bytes, start + 4, `${order}I4`);
  const count = numberAt(bytes, directory, `${order}I2`);
  for (let entry = directory + 2; entry < directory + 2 + count * 12; entry += 12) {
    if (numberAt(bytes, entry, `${order}I2`) === ORIENTATION_TAG) return numberAt(bytes, entry + 8, `${order}I2`);
  }
  return 1;
}

const GIF_FRAME = 0x2c;
const GIF_EXTENSION = 0x21;

function readGif(bytes: string): Raster {
  const paletteBytes = (flags: number): number => (flags >= 0x80 ? 3 << ((flags & 7) + 1) : 0);
  let frames = 0;
  let offset = 13 + paletteBytes(numberAt(bytes, 10));
  while (frames < 2 && offset < string.len(bytes)) {
    const kind = numberAt(bytes, offset);
    if (kind !== GIF_FRAME && kind !== GIF_EXTENSION) break;
    if (kind === GIF_FRAME) frames++;
    offset += kind === GIF_FRAME ? 11 + paletteBytes(numberAt(bytes, offset + 9)) : 2;
    while (numberAt(bytes, offset) > 0) offset += numberAt(bytes, offset) + 1;
    offset++;
  }
  return { format: "gif", width: numberAt(bytes, 6, "<I2"), height: numberAt(bytes, 8, "<I2"), animated: frames > 1 };
}

function readWebp(bytes: string): Raster {
  const webp = (width: number, height: number, animated = false): Raster => ({
    format: "webp",
    width,
    height,
    animated,
  });
  const kind = tagAt(bytes, 12);
  if (kind === "VP8X") {
    return webp(numberAt(bytes, 24, "<I3") + 1, numberAt(bytes, 27, "<I3") + 1, (numberAt(bytes, 20) & 2) !== 0);
  }
  if (kind === "VP8 ") return webp(numberAt(bytes, 26, "<I2") & 0x3fff, numberAt(bytes, 28, "<I2") & 0x3fff);
  const sides = numberAt(bytes, 21, "<I4");
  return webp((sides & 0x3fff) + 1, ((sides >>> 14) & 0x3fff) + 1);
}
