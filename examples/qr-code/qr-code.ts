/** Turns a link with the class `qr` into its QR code, as an SVG drawing that links there too. */
import qrcode from "qrcode-generator";
import { defineFilter, escapeUrl, isFormat } from "tsfilter";

export default defineFilter({
  Link(link) {
    if (!link.classes.includes("qr") || !isFormat("html")) return undefined;
    const code = qrcode(0, "L");
    // The package takes one byte for each character, so the address must be ASCII.
    code.addData(escapeUrl(link.target));
    code.make();
    link.title ||= pandoc.utils.stringify(link.content);
    link.content = [pandoc.RawInline("html", code.createSvgTag({ cellSize: 4 }))];
    return link;
  },
});
