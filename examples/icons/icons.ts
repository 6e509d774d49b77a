/** Turns `:name:` into a symbol from a JSON file. Both that and its stylesheet are inlined. */
import { includeInHeader, isFormat, perDocument } from "tsfilter";
import css from "./icons.css" with { type: "text" };
import icons from "./icons.json";

const symbols = new Map(Object.entries(icons));

export default perDocument((doc) => ({
  Str(str) {
    const name = /^:([a-z-]+):$/.exec(str.text)?.[1] ?? "";
    const symbol = symbols.get(name);
    if (symbol === undefined) return undefined;
    if (isFormat("html")) includeInHeader(doc.meta, `<style>${css}</style>`);
    return pandoc.Span(symbol, { class: "icon", title: name.replaceAll("-", " ") });
  },
}));
