/** Under Quarto, folds every tip callout and gives a title to those that have none. */
import { defineFilter } from "tsfilter";

export default defineFilter({
  Callout: (callout) => {
    if (callout.type !== "tip") return undefined;
    callout.collapse = "true";
    callout.title ??= pandoc.Inlines("Need a hint?");
    return callout;
  },
});
