/** Appends as many pieces to one string as the metadata's `count` says. */
import { defineFilter } from "tsfilter";

export default defineFilter({
  Pandoc({ meta }) {
    const count = Number(pandoc.utils.stringify(meta.count ?? "0"));
    let text = "";
    for (let index = 0; index < count; index++) text += `<li>${index}</li>`;
    return pandoc.Pandoc(String(text.length));
  },
});
