import { canRunProcesses, runProcess, warn } from "tsfilter";
import { readRaster, type Raster } from "./header";

/** A program, and the arguments that come before those of a conversion. */
export type Resizer = readonly string[];

const RESIZERS: readonly Resizer[] = [["gm", "convert"], ["magick"], ["convert"]];
const QUALITY = "87";

/** The first resizer that is installed. If none is, there is a warning that starts with `consequence`. */
export function findResizer(consequence: string): Resizer | undefined {
  const resizer = RESIZERS.find(([program]) => saysItIsResizer(program));
  if (resizer !== undefined) return resizer;
  const remedy = canRunProcesses()
    ? "install GraphicsMagick (gm) or ImageMagick"
    : "the embedded pandoc cannot start GraphicsMagick or ImageMagick; use a native pandoc";
  warn(`${consequence}: ${remedy}.`);
  return undefined;
}

/** Other programs have these names too: Windows has a "convert" for disks. */
function saysItIsResizer(program: string): boolean {
  const answer = runProcess(program, ["-version"]);
  return answer?.status === 0 && /^(Version: ImageMagick|GraphicsMagick) \d/m.test(answer.output);
}

/**
 * Gives the bytes of a smaller copy, or undefined if the resizer fails. The image goes through pipes, because both
 * programs read a meaning into names such as `a[1].png`, `50%d.png` and `@list.png`.
 */
export function resize(resizer: Resizer, bytes: string, raster: Raster, width: number): string | undefined {
  const [program, ...leading] = resizer;
  const { format } = raster;
  const height = Math.max(1, Math.round((raster.height * width) / raster.width));
  // For PNG, the quality would choose the compression.
  const quality = format === "jpeg" || format === "webp" ? ["-quality", QUALITY] : [];
  const steps = [
    "-auto-orient",
    "-resize",
    `${width}x${height}!`,
    ...(format === "gif" ? ["+repage"] : []),
    ...quality,
  ];
  const result = runProcess(program, [...leading, `${format}:-`, ...steps, `${format}:-`], bytes);
  return result?.status === 0 && readRaster(result.output)?.width === width ? result.output : undefined;
}

/** The bytes of an image, or of its first frame, as a PNG. Undefined if the resizer cannot read the format. */
export function convertToPng([program, ...leading]: Resizer, bytes: string, format: string): string | undefined {
  const result = runProcess(program, [...leading, `${format}:-[0]`, "-auto-orient", "png:-"], bytes);
  return result?.status === 0 && readRaster(result.output)?.format === "png" ? result.output : undefined;
}
