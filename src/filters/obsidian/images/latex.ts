import { isFormat, readBytes } from "tsfilter";
import { warnOnce, type Context } from "../context";
import { extensionOf } from "../text/names";
import { refuseLink } from "../vault/listing";
import { pathOf } from "../vault/vault";
import { convertToPng, findResizer } from "./resizer";

/** The name in pandoc's media bag of a PNG made from an image that LaTeX cannot take. Undefined for any other image. */
export function convertedForLatex({ run }: Context, file: string): string | undefined {
  const format = extensionOf(file);
  if (!isFormat("latex", "context") || !["webp", "avif", "gif", "bmp"].includes(format)) return undefined;
  run.converter ??= findResizer(`LaTeX may not take ${file}, and it is not converted`) ?? false;
  if (run.converter === false) return undefined;
  refuseLink(run.vault, file);
  const png = convertToPng(run.converter, readBytes(pathOf(run.vault, file)), format);
  if (png === undefined) {
    warnOnce(run, `${run.converter[0]} could not convert ${file}, which LaTeX may not take.`);
    return undefined;
  }
  const name = `${pandoc.utils.sha1(png)}.png`;
  pandoc.mediabag.insert(name, "image/png", png);
  return name;
}
