/** A shortcode for small labels: `{{< badge "New in 2.0" colour=green >}}`. */
import { addHtmlDependency, defineShortcodes, withArguments } from "tsfilter";

export default defineShortcodes({
  badge: withArguments(
    {
      args: [{ name: "label", type: "string", required: true }],
      kwargs: { colour: { type: "string", allowed: ["blue", "green", "red"], default: "blue" } },
    },
    ({ args: [label], kwargs: { colour }, meta, context }) => {
      if (context === "text") return label;
      addHtmlDependency(meta, { name: "label-badge", stylesheets: ["badge.css"] });
      return pandoc.Span(label, { class: `label-badge label-badge-${colour}` });
    },
  ),
});
