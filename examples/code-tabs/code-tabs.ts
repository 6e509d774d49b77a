/** Under Quarto, turns a div of class `languages` into a tabset with one tab for each code block. */
import { collect, defineFilter, hasClass, isQuarto } from "tsfilter";

export default defineFilter({
  Div: (div) => {
    if (!isQuarto() || !hasClass(div, "languages")) return undefined;
    const tabs = collect(div, "CodeBlock").map((code) =>
      quarto.Tab({ title: code.classes[0] ?? "Text", content: pandoc.Blocks([code]) }),
    );
    return quarto.Tabset({ tabs });
  },
});
