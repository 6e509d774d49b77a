import { isFormat } from "tsfilter";
import { definePart, type Part } from "../_shared/pipeline";
import { flattenNotes } from "./flatten";
import type { NoteRenderers } from "./render";

export interface FootnotesOptions extends NoteRenderers {
  /** The default of `tsfilter.footnotes`. */
  readonly footnotes?: "flat" | "native";
  /** The default of `tsfilter.merge-footnotes`. */
  readonly mergeFootnotes?: boolean;
}

export function footnotesPart(defaults: FootnotesOptions = {}): Part {
  const specs = {
    footnotes: { type: "string", allowed: ["flat", "native"], default: defaults.footnotes ?? "native" },
    "merge-footnotes": { type: "boolean", default: defaults.mergeFootnotes ?? false },
  } as const;
  return definePart(specs, (options) => {
    if (options.footnotes === "native" || !hasEndnotes()) return {};
    return { finish: () => ({ Pandoc: (doc) => flattenNotes(doc, options["merge-footnotes"], defaults) }) };
  });
}

/** Slides, e-books and dashboards are HTML too, but have no one end. */
function hasEndnotes(): boolean {
  return (FORMAT === "html" || FORMAT === "html5" || FORMAT === "html4") && !isFormat("dashboard");
}
