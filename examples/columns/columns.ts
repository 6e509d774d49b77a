/** Sets a div of class `newspaper` in columns: `::: {.newspaper count=3 rule=true}`. */
import { attr, defineFilter, hasClass, readAttributes } from "tsfilter";

export default defineFilter({
  Div: (div) => {
    if (!hasClass(div, "newspaper")) return undefined;
    const { count, rule } = readAttributes(div, {
      count: { type: "integer", min: 1, default: 2 },
      rule: { type: "boolean", default: false },
    });
    const style = `column-count: ${count}${rule ? "; column-rule: thin solid" : ""}`;
    div.attr = attr(div).removeClass("newspaper").remove("count", "rule").set("style", style).build();
    return div;
  },
});
